// Writes history entries: debounced on request, and always under the browser's rate limit.
import { emit, shared, storedEntry, toHref } from './channel.js';
import { saveScroll } from './scroll.js';

/**
 * @typedef {object} Write
 * @property {boolean} push
 * @property {string} href
 * @property {string} entry what the server stores
 * @property {string | null} [modal] a name from BrowserCommand.ModalState
 * @property {object} [state] what other code stores
 */

// WebKit allows 100 writes in 30 seconds, and the others 200 in 10. Past the burst, writes are spaced by the gap.
const [BURST, WINDOW_MS, GAP_MS] = /Apple/.test(navigator.vendor) ? [60, 30000, 1000] : [150, 10000, 250];

export const native = { push: history.pushState.bind(history), replace: history.replaceState.bind(history) };

/** The entry that the page shows. The browser is elsewhere from a pop until the server has accepted it. */
export const shown = { index: 0, key: '', href: '', title: '', left: false };

/** @type {Write | undefined} */
let unwritten;
let writeTimer = 0;
/** @type {number[]} */
let recent = [];

export const hasUnwritten = () => !!unwritten;

export function dropUnwritten() {
  clearTimeout(writeTimer);
  unwritten = undefined;
}

/** Returns the key under which the current entry's scroll positions are saved. */
export const entryKey = () => history.state?.typedRouter?.key ?? '';

/**
 * Writes an entry now or later. Writes that wait become one: the last URL, and a push if any asked for one.
 * @param {Write} next
 * @param {number} [delay]
 */
export function write(next, delay = 0) {
  unwritten = { ...next, push: next.push || !!unwritten?.push, modal: unwritten?.modal === 'OPENS' && next.modal ? 'OPENS' : next.modal };
  clearTimeout(writeTimer);
  if (delay) writeTimer = setTimeout(flush, delay);
  else flush();
}

/** Writes what waits, unless the rate limit says to wait longer. */
export function flush() {
  const now = Date.now();
  recent = recent.filter((time) => time > now - WINDOW_MS);
  const wait = recent.length < BURST ? 0 : recent[recent.length - 1] + GAP_MS - now;
  const next = unwritten;
  clearTimeout(writeTimer);
  if (!next) return;
  if (wait > 0) {
    writeTimer = setTimeout(flush, wait);
    return;
  }
  unwritten = undefined;
  const { push, href, entry, modal } = next;
  const old = history.state?.typedRouter;
  if (push || next.state || href !== location.href || entry !== storedEntry() || !old) {
    recent.push(now);
    const anchor = modal === 'OPENS' ? shared.index : modal ? old?.anchor : undefined;
    const key = (!push && old?.key) || Math.random().toString(36).slice(2);
    const { title } = document;
    // With no new page, nothing has saved the entry that is left. With one, its title must not label that entry.
    if (push && shown.left) document.title = shown.title;
    else if (push) saveScroll(shown.key);
    if (push) shared.index++;
    const others = next.state ?? (push ? {} : history.state);
    native[push ? 'push' : 'replace']({ ...others, idx: shared.index, typedRouter: { entry, key, anchor } }, '', href);
    document.title = title;
  }
  Object.assign(shown, { index: shared.index, key: entryKey(), href: location.href, left: false });
  // SideNav and other components follow the URL by this event.
  emit(window, 'vaadin-navigated', { pathname: `/${location.pathname.slice(new URL(toHref('/')).pathname.length)}`, search: location.search });
}
