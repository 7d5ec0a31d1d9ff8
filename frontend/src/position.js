// Counts the application's history entries. Flow's React router numbers them as this script does; its other router does not.
import { shared } from './channel.js';

/** How far the Navigation API's numbers are ahead of ours, or NaN in a browser that lacks it. */
let offset = NaN;

let length = 0;

const place = () => window.navigation?.currentEntry?.index ?? NaN;

/** @param {number} index that of the current entry */
export function setIndex(index) {
  shared.index = index;
  offset = place() - index;
  length = history.length;
}

/**
 * Finds out which entry the browser has come to.
 * @param {number} guess for an entry with no number
 */
export function readIndex(guess) {
  const counted = place() - offset;
  setIndex(history.state?.idx ?? (Number.isNaN(counted) ? guess : counted));
}

/** Catches up with the writes that Flow has made. */
export const followFlow = () => readIndex(shared.index + history.length - length);
