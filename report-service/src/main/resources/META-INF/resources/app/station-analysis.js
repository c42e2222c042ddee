import { COLOURS, axis, chart, dots, line, point } from '../report/chart.js';
import { badge, h, section } from '../report/dom.js';
import { amount, at, estimator, fixed, headlinePeriod, level, pValue, range, rounded, unitOf } from '../report/format.js';
import { band, frequencyChart, markers, ranked, variate } from '../report/frequency-chart.js';
import { warningsOf } from '../report/region-report.js';
import { number, table, text } from '../report/table.js';

const TESTS = {
  mannKendall: ['Mann-Kendall', 'a trend'],
  spearman: ['Spearman', 'a trend'],
  mannWhitney: ['Mann-Whitney', 'a difference between the halves'],
  pettitt: ['Pettitt', 'a step change'],
  waldWolfowitz: ['Wald-Wolfowitz', 'serial dependence'],
  runs: ['Runs', 'clustering'],
  lagOne: ['Lag one', 'year-to-year correlation'],
  ljungBox: ['Ljung-Box', 'autocorrelation'],
};
const valueName = (series) => `${series.maxima[0]?.month ? 'Monthly total' : 'Annual maximum'} (${unitOf(series.unit)})`;

export function seriesChart(series, values, thresholds) {
  const time = (one) => one.year + ((one.month ?? 1) - 1) / 12;
  const span = [Math.floor(time(values[0] ?? { year: 0 })) - 1, Math.ceil(time(values.at(-1) ?? { year: 0 })) + 1];
  const place = (one) => point([time(one), one.value], `${one.year}: ${rounded(one.value, 6)} ${series.unit ?? ''}`, one.remark);
  const level = (name, value, type) => value && line(name, span.map((x) => [x, value]), { color: COLOURS.ink, type, width: 1 });
  return chart('The record', 'Values beyond the Grubbs-Beck thresholds are outliers. High ones are kept. Censored ones count by their rank, and not by their size.', {
    xAxis: axis('Year', { min: span[0], max: span[1], minInterval: 1, splitLine: { show: false }, axisLabel: { formatter: String, showMinLabel: false, showMaxLabel: false } }),
    yAxis: axis(valueName(series), { min: 0 }),
    series: [
      { name: 'Values', type: 'bar', barMaxWidth: 14, color: COLOURS.blue, data: values.filter((one) => !one.censored && !one.exclusion).map(place) },
      dots('Censored', values.filter((one) => one.censored).map(place), COLOURS.orange, { symbol: 'triangle', symbolRotate: 180, symbolSize: 13 }),
      dots('Excluded', values.filter((one) => one.exclusion).map(place), COLOURS.red, { symbol: 'diamond', symbolSize: 13 }),
      level('High threshold', thresholds?.upper, [8, 4]),
      level('Low threshold', thresholds?.lower, [2, 3]),
    ],
  });
}

function fitsTable(site, years) {
  const criterion = (title, key) => number(title, (fit) => fit.criteria[key]?.statistic, (value, fit) => [rounded(value), h('small', `p ${pValue(fit.criteria[key]?.p)}`)]);
  return h('details', h('summary', `All ${site.fits.length} fits at the site`), h('p', 'Smaller statistics fit better. A p below 0.05 rejects the fit.'), table('At-site fits', [
    text('Fit', estimator),
    criterion('Kolmogorov-Smirnov', 'kolmogorovSmirnov'),
    criterion('Anderson-Darling', 'andersonDarling'),
    criterion('RMSE', 'rmse'),
    number('Sum of ranks', (fit) => fit.rankSum, (value) => value ?? '–'),
    number(`${years}-year value`, (fit) => at(years, fit.quantiles).value, amount),
  ], [...site.fits].sort((a, b) => (a.rankSum ?? 1e9) - (b.rankSum ?? 1e9))));
}

export function atSiteSection(site, series, result) {
  const warnings = [warningsOf(site.warnings, 'critical'), warningsOf(site.warnings.filter((one) => one.code !== 'screening'), 'warning')];
  if (!site.selected) return section('The station on its own', warnings);
  const own = site.selected.design;
  const regional = result?.stations.find((one) => one.station === site.station)?.design ?? [];
  const curve = (name, design, style, settings) => (design.length === 0 ? [] : [
    line(name, design.map((p) => [variate(p.probability), p.value]), { width: 2.5, ...style }, { smooth: 0.2 }),
    band(`${level(settings)} bounds, ${name.toLowerCase()}`, design, style.color),
    markers(design, style.color),
  ]);
  const column = (title, design) => number(title, (years) => at(years, design)?.value, (value, years) => [amount(value), at(years, design) && h('small', range(at(years, design)))]);
  const periods = [...new Map([...own, ...regional].map((p) => [p.returnPeriod, p])).values()].sort((a, b) => a.returnPeriod - b.returnPeriod);
  const exported = Object.entries({ 'At the site': own, Regional: regional }).flatMap(([name, design]) => ['value', 'lower', 'upper'].map((key) => number(`${name} ${key}`, (years) => at(years, design)?.[key])));
  return section(regional.length ? 'On its own, and in its region' : 'The station on its own',
    h('p', `From all of its own ${site.n} values, the best fit is ${estimator(site.selected)}. `,
      regional.length > 0 && 'The regional curve rests on many more years, and is the one to design with unless the region is heterogeneous.'),
    regional.length > 0 && warningsOf(result.warnings, 'critical'),
    warnings,
    h('div.columns.wide-first',
      frequencyChart('Frequency curves', 'Dots are the station’s values at their ranks.', valueName(series), periods, [
        ...curve('Regional', regional, { color: COLOURS.blue }, result?.provenance.settings),
        ...curve('At the site', own, { color: COLOURS.red, type: [7, 3] }, site.settings),
        dots('Observations', ranked(series.maxima).map((one) => point([one.x, one.value], `${one.year}: ${rounded(one.value, 6)}`)), COLOURS.ink, { symbolSize: 5 }),
      ]),
      table(`Design values (${unitOf(series.unit)})`, [number('Years', (years) => years, (v) => rounded(v, 4)), regional.length > 0 && column('Regional', regional), column('At the site', own)],
        periods.map((p) => p.returnPeriod), { marked: (years) => years === 100, exported: [number('Years', (years) => years), ...exported] })),
    fitsTable(site, headlinePeriod(site.settings)));
}

function correlogram(site) {
  const lags = site.tests.ljungBox.correlogram ?? [];
  const limit = (sign) => line('95% limits', [0, lags.length + 1].map((x) => [x, (sign * 1.96) / Math.sqrt(site.n)]), { color: COLOURS.ink, type: [6, 4], width: 1 });
  return lags.length > 0 && chart('Correlogram', 'For independent values, about one bar in twenty passes the limits.', {
    xAxis: axis(`Lag (${site.settings.sample === 'monthly' ? 'months' : 'years'})`, { min: 0, max: lags.length + 1, minInterval: 1, splitLine: { show: false } }),
    yAxis: axis('Autocorrelation (no unit)', { scale: false }),
    series: [{ name: 'Autocorrelation', type: 'bar', barMaxWidth: 14, color: COLOURS.blue, data: lags.map((r, i) => point([i + 1, r], `Lag ${i + 1}: ${fixed(r)}`)) }, limit(1), limit(-1)],
  });
}

export function screeningSection(site) {
  const rows = Object.entries(TESTS).map(([key, [name, finding]]) => ({ name, finding, ...site.tests[key] }));
  const flagged = (test) => test.p !== null && test.p < 0.05;
  const verdict = (test) => (test.p === null ? 'Cannot be tested' : `${flagged(test) ? 'Suggests' : 'No sign of'} ${test.finding}${flagged(test) && test.year ? ` after ${test.year}` : ''}`);
  const { slope } = site.tests.mannKendall;
  return section('Is the record steady and independent?',
    h('p', rows.some(flagged) ? 'Some tests doubt it, at the 5% level. One in twenty does so by chance; look at the record before you act. ' : 'No test doubts it, at the 5% level. ',
      slope !== undefined && `The trend by Sen’s slope is ${rounded(10 * slope, 2)} ${site.unit ?? 'units'} per decade.`),
    h('div.columns', table('Screening tests', [
      text('Test', (test) => test.name),
      number('Statistic', (test) => test.statistic, amount),
      number('p', (test) => test.p, pValue),
      text('Verdict', verdict, (test) => (flagged(test) ? badge('warning', verdict(test)) : verdict(test))),
    ], rows), correlogram(site)));
}
