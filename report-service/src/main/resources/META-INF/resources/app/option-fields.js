import { DISTRIBUTIONS } from '../report/catalogue.js';
import { field } from './forms.js';

const lines = (text) => text.split('\n').filter((line) => line.trim());

/** For each way of giving a value: its field's attributes, and how the field's text becomes JSON. */
const INPUTS = {
  text: { show: (value) => ({ value }), parse: (text) => text || null },
  flag: { show: (checked) => ({ type: 'checkbox', value: 'true', checked }), parse: (text) => text === 'true' },
  list: {
    show: (items = []) => ({ value: items.join(', ') }),
    parse: (text) => (text ? text.split(/[,\s]+/).filter(Boolean) : null),
  },
  pairs: {
    show: (pairs = {}, { hint, placeholder }) => ({
      rows: 2,
      hint: `${hint} A line for each: ${placeholder}.`,
      value: Object.entries(pairs)
        .map((pair) => pair.join('='))
        .join('\n'),
    }),
    parse: (text) => Object.fromEntries(lines(text).map((line) => line.match(/^(.*?)=?([^=]*)$/).slice(1))),
  },
};

/** Lists of records, such as exclusions, are edited where they apply. */
const editable = (options) => options.filter((option) => option.input in INPUTS);

/** The dashboard makes regions, so it offers no distribution that is for a single site only. */
function choicesOf({ name, choices }) {
  if (name === 'distribution') {
    const titled = Object.entries(DISTRIBUTIONS).map(([key, title]) => [key, `${key}, ${title}`]);
    return [['auto', 'The best fit by Z'], ...titled];
  }
  return choices.length > 0 ? ['', ...choices] : undefined;
}

/** A field for each option of the catalogue, filled with these values. An empty field means the default. */
export const optionFields = (options, values = {}) =>
  editable(options).map((option) =>
    field(option.label, option.name, {
      hint: option.hint,
      options: choicesOf(option),
      ...INPUTS[option.input].show(values[option.name], option),
    }),
  );

/** The JSON of what was typed into those fields. */
export const optionValues = (options, typed) =>
  Object.fromEntries(editable(options).map(({ name, input }) => [name, INPUTS[input].parse(typed[name] ?? '')]));
