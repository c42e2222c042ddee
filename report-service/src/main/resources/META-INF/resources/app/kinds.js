import { quantity } from '../report/format.js';

/** A kind is a variable and a duration. */
export const kindKey = (kind) => JSON.stringify([kind.variable, kind.duration]);

/** As options for a list. */
export const distinctKinds = (kinds) => [...new Map(kinds.map((kind) => [kindKey(kind), quantity(kind)]))];

export const holding = (stations, key) => stations.filter((station) => station.holds.some((kind) => kindKey(kind) === key));

/** The kinds that these stations have, the most common first. */
export const commonKinds = (stations) =>
  distinctKinds(stations.flatMap((station) => station.holds)).sort(([a], [b]) => holding(stations, b).length - holding(stations, a).length);

export function kindQuery(key) {
  const [variable, duration] = JSON.parse(key);
  return { variable, duration: duration ?? 'none' };
}
