// Writes history entries: debounced on request, and always under the browser's rate limit.
import { emit, isSameDocument, shared, storedEntry, toHref } from './channel.js';
import { keepMissed, takeMissed } from './missed.js';
import { setIndex } from './position.js';
import { saveScroll } from './scroll.js';

/**
 * @typedef {object} Write
 * @property {boolean} push
 * @property {string} href
 * @property {string} entry what the server stores
 * @property {string | null} [modal] a name from BrowserCommand.ModalState
 * @property {object} [state] what other code stores
 * @property {boolean} [debounced]
 */

// WebKit allows 100 writes in 30 seconds, and the others 200 in 10. Past the burst, writes are spaced by the gap.
const [BURST, WINDOW_MS, GAP_MS] = /Apple/.test(navigator.vendor) ? [60, 30000, 1000] : [150, 10000, 250];

export const native = { push: history.pushState.bind(history), replace: history.replaceState.bind(history) };

/** The entry that the page shows. The browser is elsewhere from a pop until the server has accepted it. */
export const shown = { index: 0, seq: 0, key: '', href: '', title: '', left: false };

/** @type {Write[]} */
let unwritten = [];
/** @type {(() => void)[]} */
let whenWritten = [];
let writeTimer = 0;
/** @type {number[]} */
let recent = [];

export const hasUnwritten = () => unwritten.length > 0;

/** Returns the key under which the current entry's scroll positions are saved. */
export const entryKey = () => history.state?.typedRouter?.key ?? '';

/** Returns the current entry as it will be once all is written. */
export function latestEntry() {
  const { href, entry } = unwritten.at(-1) ?? { href: location.href, entry: storedEntry() };
  return { href, entry, index: shared.index + unwritten.filter(({ push }) => push).length };
}

/** Gives up what waits, as the browser has left the entry. That entry gets its own part when the browser returns. */
export function dropUnwritten() {
  if (unwritten[0]?.push === false) keepMissed(shown.key, unwritten[0]);
  clearTimeout(writeTimer);
  unwritten = [];
  whenWritten = [];
}

/** Keeps what waits for the next document. A reload has taken its address by now, so writing would be too late. */
export function keepUnwritten() {
  if (hasUnwritten()) keepMissed(shown.key, latestEntry());
}

/** Gives the current entry the write that it has missed, if any. */
export function writeMissed() {
  const missed = takeMissed(entryKey());
  if (missed) native.replace({ ...history.state, typedRouter: { ...history.state.typedRouter, entry: missed.entry } }, '', missed.href);
}

/**
 * Writes an entry now or later. Writes that wait become one, except that a push leaves the entry before it complete.
 * @param {Write} next
 * @param {number} [delay]
 */
export function write(next, delay = 0) {
  const last = unwritten.at(-1);
  if (!last || (next.push && (!last.push || next.modal === 'OPENS' || (last.debounced && !delay)))) {
    unwritten.push({ ...next, debounced: delay > 0 });
  } else {
    Object.assign(last, next, {
      push: last.push,
      modal: last.modal === 'OPENS' && next.modal ? 'OPENS' : next.modal,
      debounced: last.debounced && delay > 0,
    });
  }
  clearTimeout(writeTimer);
  if (delay) writeTimer = setTimeout(flush, delay);
  else flush();
}

/** @param {() => void} step runs once nothing waits to be written */
export function afterWrites(step) {
  whenWritten.push(step);
  flush();
}

/** Writes what waits, unless the rate limit says to wait longer. */
export function flush() {
  clearTimeout(writeTimer);
  while (hasUnwritten()) {
    const now = Date.now();
    recent = recent.filter((time) => time > now - WINDOW_MS);
    const wait = recent.length < BURST ? 0 : recent[recent.length - 1] + GAP_MS - now;
    if (wait > 0) {
      writeTimer = setTimeout(flush, wait);
      return;
    }
    writeNow(/** @type {Write} */ (unwritten.shift()));
  }
  for (const step of whenWritten.splice(0)) step();
}

/** @param {Write} next */
function writeNow({ push, href, entry, modal, state }) {
  const old = history.state?.typedRouter;
  if (!push) takeMissed(entryKey());
  if (push || state || href !== location.href || entry !== storedEntry() || !old) {
    recent.push(Date.now());
    const anchor = modal === 'OPENS' ? shared.index - (push ? 0 : 1) : modal ? old?.anchor : undefined;
    const key = (!push && old?.key) || Math.random().toString(36).slice(2);
    const { title } = document;
    // With no new page, nothing has saved the entry that is left. With one, its title must not label that entry.
    if (push && shown.left) document.title = shown.title;
    else if (push) saveScroll(shown.key);
    const index = shared.index + (push ? 1 : 0);
    const oldURL = location.href;
    const others = state ?? (push ? {} : history.state);
    native[push ? 'push' : 'replace']({ ...others, idx: index, typedRouter: { entry, key, anchor } }, '', href);
    setIndex(index);
    // This belongs to the entry, so those that Flow makes alone keep the browser's own restoring.
    history.scrollRestoration = 'manual';
    document.title = title;
    if (!state && oldURL !== href && isSameDocument(oldURL, href)) dispatchEvent(new HashChangeEvent('hashchange', { oldURL, newURL: href }));
  }
  Object.assign(shown, { index: shared.index, seq: shared.seq, key: entryKey(), href: location.href, left: shown.left && hasUnwritten() });
  // The React router sets this at each Back and Forward, and clears it when it has navigated.
  delete window.Vaadin.Flow.navigation;
  // SideNav and other components follow the URL by this event.
  emit(window, 'vaadin-navigated', { pathname: `/${location.pathname.slice(new URL(toHref('/')).pathname.length)}`, search: location.search });
}
