// Moves among the page's own entries. Frames add theirs to the same history, so `history.go` may move only a frame.
import { shared } from './channel.js';

/** How long a move takes at most, after which one that the page has not seen must have been a frame's. */
const FRAME_MOVE_MS = 200;
const MAX_FRAME_MOVES = 50;

let retryTimer = 0;

/** @param {number} steps */
export function traverse(steps) {
  const { navigation } = window;
  const target = navigation?.currentEntry && navigation.entries()[navigation.currentEntry.index + steps];
  if (!target) {
    history.go(steps);
    return;
  }
  // A later move aborts this one.
  for (const outcome of Object.values(navigation.traverseTo(target.key))) outcome.catch(() => {});
}

/**
 * Goes to an entry that is known to exist. A browser with no Navigation API is asked until it gets there.
 * @param {number} index
 */
export function traverseTo(index, tries = MAX_FRAME_MOVES) {
  const steps = index - shared.index;
  clearTimeout(retryTimer);
  traverse(steps);
  if (!window.navigation && frames.length && tries) {
    retryTimer = setTimeout(() => (index - shared.index) * steps > 0 && traverseTo(index, tries - 1), FRAME_MOVE_MS);
  }
}
