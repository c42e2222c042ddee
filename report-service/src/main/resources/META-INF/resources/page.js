import { bounds, drawGrowthCurve, factor } from './chart.js';

const LIST = 'api/v1/growth-curves';
const REFRESH_MS = 3000;
const HEADLINE_YEARS = 100;
const SEVERITIES = { critical: 'Critical', warning: 'Warning', note: 'Note' };

/** By region id: what was drawn, so that only a changed region is drawn again. */
const shown = new Map();
let lastListing;

const byId = (id) => document.getElementById(id);
const urlOf = (region) => `${LIST}/${encodeURIComponent(region.region)}`;
const count = (n, noun) => `${n} ${noun}${n === 1 ? '' : 's'}`;
const ofSeverity = (region, severity) => region.warnings.filter((warning) => warning.severity === severity);
const curveName = ({ selected }) => (selected ? `${selected.distribution} by ${selected.method}-moments` : '–');

/** Names and messages come from users' files, so they only ever become text nodes. */
function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

function instantiate(template) {
  const root = byId(template).content.firstElementChild.cloneNode(true);
  const parts = [...root.querySelectorAll('[data-part]')].map((node) => [node.dataset.part, node]);
  return { root, ...Object.fromEntries(parts) };
}

async function getJson(url) {
  const response = await fetch(url, { cache: 'no-store' });
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return response.json();
}

function state(region) {
  const warnings = ofSeverity(region, 'warning').length;
  if (!region.selected) return element('span', 'badge critical', 'No curve');
  if (ofSeverity(region, 'critical').length > 0) return element('span', 'badge critical', 'Critical');
  return warnings > 0 ? element('span', 'badge warning', count(warnings, 'warning')) : 'No warnings';
}

function indexRow(region) {
  const row = instantiate('index-row');
  row.name.append(region.name);
  row.name.href = `#region-${encodeURIComponent(region.region)}`;
  row.stations.append(region.stations);
  row.curve.append(curveName(region));
  row.growth.append(factor(region.selected?.growth.find((p) => p.returnPeriod === HEADLINE_YEARS)?.value));
  row.state.append(state(region));
  return row.root;
}

function growthRow(point) {
  const cells = [point.returnPeriod, factor(point.value), bounds(point)].map((text) => element('td', 'number', text));
  return element('tr', point.returnPeriod === HEADLINE_YEARS ? 'headline' : '', ...cells);
}

function regionCard(region) {
  const card = instantiate('region');
  card.root.id = `region-${region.region}`;
  card.name.append(region.name);
  card.facts.append(
    [
      region.region,
      `${region.variable} ${region.duration ?? ''}`,
      count(region.stations, 'station'),
      `revision ${region.revision}`,
      new Date(region.updatedAt).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' }),
    ].join(' · '),
  );
  for (const [severity, label] of Object.entries(SEVERITIES)) {
    for (const { message } of ofSeverity(region, severity)) {
      card[severity].append(element('p', `message ${severity}`, element('strong', '', `${label}: `), message));
    }
  }
  card.notes.hidden = !card.note.hasChildNodes();
  card.curve.hidden = !region.selected;
  card.reason.append(
    element('strong', '', region.selected ? `${curveName(region)}: ` : 'No growth curve. '),
    region.selected?.reason ?? 'One appears here as soon as the data and settings allow it.',
  );
  card.level.append('Bounds');
  card.growth.append(...(region.selected?.growth ?? []).map(growthRow));
  card.csv.href = `${urlOf(region)}?format=csv`;
  card.json.href = urlOf(region);
  return card;
}

/** A network can have hundreds of regions, so a curve is drawn when it first comes near the screen. */
function drawWhenNear(card, region) {
  let removeChart;
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      removeChart = drawGrowthCurve(card.chart, region.selected.growth);
      // The list does not give the level of the bounds. Without it, the heading stays plain.
      getJson(`${urlOf(region)}/revisions/${region.revision}`).then(
        ({ provenance }) => card.level.replaceChildren(`${+(100 * provenance.settings.confidence).toFixed(1)}% bounds`),
        console.warn,
      );
    },
    { rootMargin: '2000px' },
  );
  if (region.selected) observer.observe(card.chart);
  return () => {
    observer.disconnect();
    removeChart?.();
    card.root.remove();
  };
}

function render(regions) {
  byId('empty').hidden = regions.length > 0;
  byId('overview').hidden = regions.length === 0;
  byId('index').replaceChildren(...regions.map(indexRow));
  const current = new Map(regions.map((region) => [region.region, JSON.stringify(region)]));
  for (const [id, view] of shown) {
    if (current.get(id) !== view.json) {
      view.remove();
      shown.delete(id);
    }
  }
  const list = byId('regions');
  regions.forEach((region, position) => {
    if (!shown.has(region.region)) {
      const card = regionCard(region);
      shown.set(region.region, { root: card.root, json: current.get(region.region), remove: drawWhenNear(card, region) });
    }
    const { root } = shown.get(region.region);
    if (list.children[position] !== root) list.insertBefore(root, list.children[position] ?? null);
  });
}

async function refresh() {
  const regions = await getJson(LIST).catch(() => null);
  setTimeout(refresh, REFRESH_MS);
  byId('offline').hidden = regions !== null;
  const listing = JSON.stringify(regions);
  if (regions !== null && listing !== lastListing) {
    lastListing = listing;
    render(regions);
  }
}

refresh();
