import { COLOURS } from '../report/chart.js';
import { button, h } from '../report/dom.js';
import { field } from './forms.js';
import { isPlaced, stationMap } from './map.js';

/** The fields of a region's rule. Clicking the map adds a corner to its polygon. */
export function ruleFields(stations, rule = { polygon: [], ranges: {} }) {
  const ranges = Object.entries(rule.ranges).map(([name, { min = '', max = '' }]) => `${name}=${min}:${max}`).join('\n');
  const polygon = field('Polygon', 'polygon', { rows: 3, value: rule.polygon.length ? JSON.stringify(rule.polygon) : '', oninput: outline, hint: 'Click its corners on the map, or paste GeoJSON.' });
  const box = polygon.querySelector('textarea');
  const corners = () => (/^\s*\[/.test(box.value) ? parsed(box.value, []) : []);
  const set = (all) => {
    box.value = all.length ? JSON.stringify(all) : '';
    outline();
  };
  const places = stations.filter(isPlaced).map((s) => ({ ...s, colour: COLOURS.grey, tip: [s.name ?? s.id] }));
  const map = places.length > 0 ? stationMap(places, [], ({ lat, lng }) => set([...corners(), [+lng.toFixed(4), +lat.toFixed(4)]])) : [];
  function outline() {
    map[0]?.outline(corners().filter((corner) => Number.isFinite(corner?.[0]) && Number.isFinite(corner?.[1])).map(([x, y]) => [y, x]));
  }
  outline();
  return [
    h('p', 'Every station that meets all of this, and has the quantity, belongs to the region. New ones join by themselves.'),
    h('div.fields', field('Ranges', 'ranges', { rows: 3, value: ranges, hint: 'A line for each: elevation=500:1500, from the first to below the second. Either may be empty.' }), polygon),
    map,
    h('div.controls', button('Clear the polygon', () => set([]))),
  ];
}

function parsed(text, otherwise) {
  try {
    return JSON.parse(text);
  } catch {
    return otherwise;
  }
}

/** What does not parse goes to the server as it is, which says what is wrong with it. */
export function ruleOf(values) {
  const end = (text) => (text.trim() === '' ? undefined : Number.isFinite(Number(text)) ? Number(text) : text);
  const ranges = values.ranges.split('\n').filter((line) => line.trim()).map((line) => {
    const [, name = line, min = '', max = ''] = line.match(/^(.+)=(.*):(.*)$/) ?? [];
    return [name, { min: end(min), max: end(max) }];
  });
  return { ranges: Object.fromEntries(ranges), polygon: values.polygon ? parsed(values.polygon, values.polygon) : [] };
}
