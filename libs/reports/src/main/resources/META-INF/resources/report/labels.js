import { rounded } from './format.js';
import { number } from './table.js';

/** The three names of one rarity. The server converts between them. */
export const LABELS = {
  period: { title: 'Return period', of: (frequency) => `${rounded(frequency.returnPeriod, 4)} y` },
  aep: { title: 'Annual exceedance probability', of: (frequency) => `${rounded(100 * frequency.aep)}% AEP` },
  ari: { title: 'Average recurrence interval', of: (frequency) => `${rounded(frequency.ari, 4)} y ARI` },
};

export const LABEL_OPTIONS = Object.entries(LABELS).map(([key, { title }]) => [key, title]);

export const frequencyColumns = (frequencyOf) => [
  number('Years', (row) => frequencyOf(row).returnPeriod, (years) => rounded(years, 4)),
  number('AEP', (row) => frequencyOf(row).aep, (aep) => `${rounded(100 * aep)}%`),
  number('ARI (years)', (row) => frequencyOf(row).ari, (years) => rounded(years, 4)),
];
