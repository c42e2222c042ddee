import { h } from './dom.js';

export function save(name, content) {
  const href = content instanceof Blob ? URL.createObjectURL(content) : content;
  h('a', { href, download: name.replace(/[^\p{L}\p{N}.]+/gu, '-').toLowerCase() }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A leading apostrophe keeps a spreadsheet from running a name as a formula. */
function csvCell(value) {
  if (typeof value !== 'string') return value ?? '';
  const inert = /^'*[=+\-@]/.test(value) ? `'${value}` : value;
  return /[",;\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function saveCsv(name, rows) {
  save(`${name}.csv`, new Blob(['\ufeff', rows.map((row) => `${row.map(csvCell).join(',')}\n`).join('')], { type: 'text/csv' }));
}

const SCHEMAS = 'http://schemas.openxmlformats.org';
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const columnName = (i) => (i < 26 ? '' : columnName(Math.floor(i / 26) - 1)) + String.fromCharCode(65 + (i % 26));
const escaped = (text) => text.replace(/[\0-\x1f]/g, ' ').replace(/[&<>]/g, (c) => `&#${c.charCodeAt(0)};`);
const relation = (type, target) =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships"><Relationship Id="r1" ` +
  `Type="${SCHEMAS}/officeDocument/2006/relationships/${type}" Target="${target}"/></Relationships>`;

/** Text goes into cells of the type string, which are never formulas and keep their leading zeros. */
function xlsxCell(value, place) {
  if (typeof value === 'number') return `<c r="${place}"><v>${value}</v></c>`;
  return value ? `<c r="${place}" t="inlineStr"><is><t>${escaped(value)}</t></is></c>` : '';
}

export async function saveXlsx(name, rows) {
  const cells = rows.map((row, r) => `<row r="${r + 1}">${row.map((v, c) => xlsxCell(v, columnName(c) + (r + 1))).join('')}</row>`);
  const parts = {
    '[Content_Types].xml':
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      `<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>` +
      `<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}.worksheet+xml"/></Types>`,
    '_rels/.rels': relation('officeDocument', 'xl/workbook.xml'),
    'xl/_rels/workbook.xml.rels': relation('worksheet', 'worksheets/sheet1.xml'),
    'xl/workbook.xml':
      `<workbook xmlns="${SCHEMAS}/spreadsheetml/2006/main" xmlns:r="${SCHEMAS}/officeDocument/2006/relationships">` +
      '<sheets><sheet name="Freshet" sheetId="1" r:id="r1"/></sheets></workbook>',
    'xl/worksheets/sheet1.xml': `<worksheet xmlns="${SCHEMAS}/spreadsheetml/2006/main"><sheetData>${cells.join('')}</sheetData></worksheet>`,
  };
  const zip = new JSZip();
  for (const [path, xml] of Object.entries(parts)) zip.file(path, `<?xml version="1.0" encoding="UTF-8"?>${xml}`, { createFolders: false });
  save(`${name}.xlsx`, await zip.generateAsync({ type: 'blob', compression: 'DEFLATE', mimeType: `${TYPE}.sheet` }));
}
