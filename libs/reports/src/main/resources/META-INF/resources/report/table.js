import { button, choices, h } from './dom.js';
import { saveCsv, saveXlsx } from './download.js';

const FILTER_FROM = 15;
const collator = new Intl.Collator('en', { numeric: true });

/** A column's value is what is sorted and downloaded, unrounded. What it shows may differ. */
export const text = (title, value, show = value) => ({ title, value, show });
export const number = (title, value, format = String) => ({ title, value, show: (row) => format(value(row), row), numeric: true });

/** A column of buttons, which is neither printed nor downloaded. */
export const actions = (show) => ({ title: 'Actions', show, control: true });

function compare(a, b) {
  if (typeof a === 'number' || typeof b === 'number') return (a ?? -Infinity) - (b ?? -Infinity);
  return collator.compare(a ?? '', b ?? '');
}

/**
 * A table that sorts, filters and downloads.
 *
 * @param options.exported the columns of a download, where they are not those shown
 * @param options.marked whether a row stands out
 * @param options.whole whether a long table lengthens the page, where it would scroll in a box
 * @param options.most how many rows to show; a download has them all
 */
export function table(title, allColumns, rows, { exported, whole = false, most = Infinity, marked = () => false, filter = rows.length >= FILTER_FROM } = {}) {
  const columns = allColumns.filter(Boolean);
  const state = choices.get(title) ?? choices.set(title, { column: null, direction: 1, query: '' }).get(title);
  const cell = (tag, column) => `${tag}${column.numeric ? '.number' : ''}${column.control ? '.control' : ''}`;
  const lines = new Map(rows.slice(0, most).map((row) => [row, h(marked(row) ? 'tr.marked' : 'tr', columns.map((c) => h(cell('td', c), c.show(row))))]));
  const body = h('tbody');
  // Browsers leave a button blank in a header that they repeat on a further printed page.
  const sortable = (column, i) => [button(column.title, () => sortBy(i), 'plain'), h('span.printed', column.title)];
  const heads = columns.map((column, i) => h(cell('th', column), { scope: 'col' }, column.value ? sortable(column, i) : column.title));

  function arrange() {
    const key = columns[state.column]?.value;
    const sorted = [...lines.keys()].sort((a, b) => (key ? state.direction * compare(key(a), key(b)) : 0));
    const query = filter ? state.query.toLowerCase() : '';
    body.replaceChildren(...sorted.map((row) => lines.get(row)).filter((line) => line.textContent.toLowerCase().includes(query)));
    heads.forEach((head, i) => (head.ariaSort = i === state.column ? ['descending', null, 'ascending'][state.direction + 1] : null));
  }

  function sortBy(column) {
    Object.assign(state, { column, direction: state.column === column ? -state.direction : 1 });
    arrange();
  }

  function grid() {
    const wanted = (exported ?? columns).filter((column) => column.value);
    return [wanted.map((column) => column.title), ...rows.map((row) => wanted.map((column) => column.value(row)))];
  }

  function search(event) {
    state.query = event.target.value;
    arrange();
  }

  arrange();
  return h(
    'figure.table',
    h(
      'figcaption',
      h('h3', title),
      h(
        'span.tools',
        filter && h('input', { type: 'search', placeholder: 'Filter', 'aria-label': `Filter: ${title}`, value: state.query, oninput: search }),
        button(['CSV', { 'aria-label': `${title} as CSV` }], () => saveCsv(title, grid()), 'link'),
        button(['Excel', { 'aria-label': `${title} as Excel` }], () => saveXlsx(title, grid()), 'link'),
      ),
    ),
    h(whole ? 'div.scroll.whole' : 'div.scroll', { tabindex: 0, role: 'region', 'aria-label': title }, h('table', h('thead', h('tr', heads)), body)),
    rows.length > most && h('p.aside', `These are the first ${most} of ${rows.length}. The downloads have them all.`),
  );
}
