// Numbers the history entries of another site's page, and keeps what the server stores in them. history.state is that site's own,
// so both are kept beside it.

import { recall, remember } from '../storage.js';

const MAX_ENTRIES = 100;

/** @typedef {{ href: string, entry: string }} Entry */

/** @type {{ index: number, entries: Record<number, Entry> }} */
const known = recall('embedded') ?? { index: 0, entries: {} };
let { length } = history;

const counted = () => window.navigation?.currentEntry?.index;

export const currentIndex = () => known.index;

/** Returns what was stored at the current entry, unless other code has put another address there. */
export const currentEntry = () => (known.entries[known.index]?.href === location.href ? known.entries[known.index] : undefined);

/**
 * Finds out which entry the browser has come to. With no Navigation API, that is the nearest with this address, or else a new one.
 * @param {boolean} moved false for a page that has just been loaded
 */
export function locate(moved) {
  const grown = history.length > length;
  const steps = moved ? Array.from({ length: 2 * MAX_ENTRIES }, (_, i) => (i % 2 ? 1 : -1) * ((i >> 1) + 1)) : [0, -1, 1];
  const nearest = grown ? undefined : steps.find((step) => known.entries[known.index + step]?.href === location.href);
  known.index = counted() ?? known.index + (nearest ?? 1);
  length = history.length;
  if (!currentEntry()) store({ href: location.href, entry: '' });
}

/** Notes that the browser has added an entry after the current one. */
export function pushed() {
  known.index = counted() ?? known.index + 1;
  length = history.length;
  for (const index of Object.keys(known.entries).map(Number)) {
    if (index >= known.index || index < known.index - MAX_ENTRIES) delete known.entries[index];
  }
}

/** @param {number} index the entry that the script itself has gone to */
export function arrived(index) {
  known.index = counted() ?? index;
}

/** @param {Entry} entry */
export function store(entry) {
  known.entries[known.index] = entry;
}

/** Keeps the list for the next document. */
export const save = () => remember('embedded', known);
