import { choices, h, notice, section } from '../report/dom.js';
import { unitOf } from '../report/format.js';
import { warningsOf } from '../report/region-report.js';
import { get, id } from './api.js';
import { field, form } from './forms.js';

/** The question outlasts a new revision, and is answered again by it. */
export function raritySection(station, series, region) {
  const answer = h('div', { role: 'status' });
  async function askServer({ value }) {
    const [rarity] = await get(`return-period/${id(station)}?${new URLSearchParams({ value, region })}`);
    choices.set('asked', value);
    answer.replaceChildren(h('div', notice('note', rarity.sentence, `By revision ${rarity.revision}.`), warningsOf(rarity.warnings, 'critical')));
  }
  if (choices.has('asked')) askServer({ value: choices.get('asked') }).catch(() => answer.replaceChildren());
  const value = field(`Value (${unitOf(series.unit)})`, 'value', { inputmode: 'decimal', required: true, value: choices.get('typed'), oninput: (event) => choices.set('typed', event.target.value) });
  return section('How rare was this?', form(h('div.fields', value), 'Find the return period', askServer), answer);
}
