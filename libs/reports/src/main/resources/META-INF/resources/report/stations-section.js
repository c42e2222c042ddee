import { badge, h, section, switchable } from './dom.js';
import { amount, at, fixed, level, range, unitOf } from './format.js';
import { origin } from './growth-section.js';
import { LABELS, LABEL_OPTIONS } from './labels.js';
import { stationCell } from './pooling-section.js';
import { actions, number, table, text } from './table.js';

function designTable({ result, frequencies }, links, label) {
  const { settings } = result.provenance;
  const stations = result.stations.filter((station) => station.design.length > 0);
  const units = [...new Set(stations.map((station) => station.unit))];
  const lead = [stationCell(links), text('Unit', (s) => s.unit, (s) => s.unit ?? '–'), number('Index', (s) => s.index, amount)];
  const shown = (years) => number(label(at(years, frequencies)), (s) => at(years, s.design).value, (value, s) => [amount(value), h('small', range(at(years, s.design)))]);
  const exported = settings.returnPeriods.flatMap((years) => ['value', 'lower', 'upper'].map((key) => number(`${label(at(years, frequencies))} ${key}`, (s) => at(years, s.design)[key])));
  return stations.length > 0 && [
    h('p', `The value that is exceeded on average once in so many years, with its ${level(settings)} bounds. They include the error of the station’s index.`),
    table(`Design values${units.length === 1 ? ` (${unitOf(units[0])})` : ''}`, [lead[0], units.length > 1 && lead[1], lead[2], ...settings.returnPeriods.map(shown)], stations,
      { exported: [...lead, ...exported, ...origin(result)] }),
  ];
}

function momentsTable(result, links) {
  const [name, method] = Object.entries(result.methods)[0];
  const ratio = (title, key) => number(title, (site) => site[key], (value) => fixed(value, 3));
  return table(`Stations’ ${name}-moments`, [
    stationCell(links),
    number('Values', (site) => site.n),
    number('Censored', (site) => site.censored),
    number('l₁', (site) => site.l1, amount),
    ratio('t', 't'),
    ratio('t₃', 't3'),
    ratio('t₄', 't4'),
    number('D', (site) => site.discordancy, (value, site) => [site.discordant && [badge('warning', 'Discordant'), ' '], fixed(value)]),
    links.exclude && actions((site) => links.exclude(site.station)),
  ], method.sites);
}

function exclusionsTable(result, links) {
  const chosen = result.provenance.settings.exclusions;
  const automatic = result.excluded.filter(({ station }) => !chosen.some((one) => one.station === station && one.year === undefined));
  const rows = [...chosen, ...automatic];
  return rows.length > 0 && table('Left out', [
    stationCell(links),
    text('Years', (row) => `${row.year ?? 'All'}`),
    text('Reason', (row) => row.reason),
    links.restore && actions((row) => chosen.includes(row) && links.restore(row)),
  ], rows);
}

export function stationsSection(data, links) {
  const { result } = data;
  const design = result.selected && switchable('label', 'Label by', LABEL_OPTIONS, 'period', (key) => designTable(data, links, LABELS[key].of));
  return section('Stations', design, result.stations.length > 0 && momentsTable(result, links), exclusionsTable(result, links));
}
