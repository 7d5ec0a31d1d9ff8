// Carries out the server's commands in order, and tells the server of Back, Forward and other code's writes.
import { isSameDocument, send, shared, storedEntry, toAppUrl, toHref } from './channel.js';
import { saveScroll, scroll } from './scroll.js';
import { afterChange, isFading, moveFocus } from './effects.js';
import { afterWrites, dropUnwritten, entryKey, flush, hasUnwritten, latestEntry, native, shown, write, writeMissed } from './entries.js';
import { endClicks } from './links.js';
import { keepMissed } from './missed.js';
import { readIndex } from './position.js';
import { traverse, traverseTo } from './traversal.js';

/** How long to wait for a move in the history that may lead nowhere. */
const TRAVEL_MS = 1000;

/**
 * Steps that wait for the script to take over, or for a move in the history. One returns true to be run again.
 * @type {(() => boolean | void)[]}
 */
const steps = [];
let travelTimer = 0;
let wakeTimer = 0;
let busy = false;
let closing = false;
/** How many steps are to be queued in a later task. */
let deferred = 0;

export const hasSteps = () => steps.length + deferred > 0;
export const isWorking = () => busy || closing || hasSteps() || hasUnwritten() || isFading();

/**
 * Queues a step a task later. Flow makes its own writes then, so the step comes after those asked for so far.
 * @param {() => boolean | void} step
 */
export function enqueueAfterFlow(step) {
  deferred++;
  setTimeout(() => {
    deferred--;
    enqueue(step);
  });
}

/** @param {() => boolean | void} [step] */
export function enqueue(step) {
  if (step) steps.push(step);
  while (shared.active && !travelTimer && steps.length) {
    const next = /** @type {() => boolean | void} */ (steps.shift());
    if (next()) steps.unshift(next);
  }
}

/**
 * Sets out for an entry, unseen by the server. Returns false if the browser is there.
 * @param {number} index
 */
function travel(index) {
  if (index === shared.index) return false;
  travelTimer = setTimeout(() => {
    travelTimer = 0;
    shared.index = index;
    enqueue();
  }, TRAVEL_MS);
  traverseTo(index);
  return true;
}

/** Sends a request with nothing else in it, since the server does not count this one as the user's activity. */
function tick() {
  if (shared.flowIsBusy()) wakeTimer = setTimeout(tick, 5);
  else send('TICK');
}

/**
 * @param {string} text a BrowserCommand
 * @param {HTMLElement | null} content
 */
export function apply(text, content) {
  const command = Object.fromEntries(new URLSearchParams(text));
  afterChange();
  busy = !!command.busy;
  clearTimeout(wakeTimer);
  if (command.wake) wakeTimer = setTimeout(tick, +command.wake);
  endClicks(!!command.pagePending);
  (command.afterFlow ? enqueueAfterFlow : enqueue)(() => {
    // If the user has moved since the server said this, the answer to that move is on its way. The page has changed anyway.
    const current = +command.seq === shared.seq;
    if (command.leftUrl) keepMissed(shown.key, { href: toHref(command.leftUrl), entry: command.leftEntry });
    if (current && (command.restore || command.at) && travel(command.restore ? shown.index : +command.at)) return true;
    shared.written = +(command.written ?? shared.written);
    if (command.write) moveFocus(command.focus ? content : null, !!command.modal, !!command.keepFocus);
    if (current) carryOut(command, content);
    else if (command.write === 'REPLACE' && command.url && +command.seq === shown.seq) keepMissed(shown.key, { href: toHref(command.url), entry: command.entry });
  });
}

/**
 * @param {Record<string, string>} command
 * @param {HTMLElement | null} content
 */
function carryOut(command, content) {
  const known = storedEntry();
  if (command.unsure) {
    let href = command.write ? toHref(command.url) : location.href;
    // A nested router has gone to its start only because the server did not know of this hash.
    if (location.hash && command.write !== 'PUSH' && command.entry.includes('nested=')) href = href.split('#')[0];
    write({ push: command.write === 'PUSH', href: href.includes('#') ? href : href + location.hash, entry: known || command.entry });
    if (known) reportPop();
    else if (location.hash) reportWrite();
  } else if (command.write) {
    const href = command.url ? toHref(command.url) : latestEntry().href;
    // The command that added the entry may have been lost on its way.
    write({ push: command.write === 'PUSH' || +command.index > shared.index, href, entry: command.entry, modal: command.modal }, +command.debounce);
  }
  if (command.scroll) scroll(command.scroll, entryKey(), content);
  if (command.close) afterWrites(closeModal);
  else if (command.go) afterWrites(() => traverse(+command.go));
  if (command.load) flush();
  if (command.load && toHref(command.load) === location.href) location.reload();
  else if (command.load) location.assign(toHref(command.load));
}

function closeModal() {
  const anchor = history.state?.typedRouter?.anchor;
  if (!closing && anchor < shared.index) {
    closing = true;
    setTimeout(() => (closing = false), TRAVEL_MS);
    traverseTo(anchor);
  }
}

function reportPop() {
  shared.seq++;
  send('POP', { url: toAppUrl(), entry: storedEntry(), back: shared.index < shown.index });
}

/** A write of the server's that is on its way still counts, and goes over this one: the page has changed with it. */
function reportWrite() {
  const { href, entry, index } = latestEntry();
  if (!shared.releasing) send('SYNC', { url: toAppUrl(href), entry, index });
}

export function onPopState() {
  const left = shared.index;
  // An entry with no number is one that a fragment has just made, or else one that Flow made earlier.
  readIndex(isSameDocument(location.href, shown.href) ? shown.index + 1 : left - 1);
  closing = false;
  if (travelTimer) {
    clearTimeout(travelTimer);
    travelTimer = 0;
    enqueue();
  } else {
    dropUnwritten();
    if (left === shown.index) saveScroll(shown.key);
    writeMissed();
    reportPop();
  }
}

/**
 * Makes another script's or Flow's `History` write count like the router's own.
 * @param {boolean} push
 * @param {any} state
 * @param {string | URL | null} [url]
 */
export function writeForeign(push, state, url) {
  if (state != null && typeof state !== 'object') {
    native[push ? 'push' : 'replace'](state, '', url);
  } else {
    flush();
    const before = latestEntry();
    const href = url == null ? before.href : new URL(url, document.baseURI).href;
    write({ push, href, entry: push ? '' : before.entry, modal: 'STAYS', state: state ?? {} });
    if (!push && href === before.href) return;
  }
  reportWrite();
}
