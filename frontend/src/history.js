// Carries out the server's commands in order, and tells the server of Back, Forward and other code's writes.
import { send, shared, storedEntry, toAppUrl, toHref } from './channel.js';
import { saveScroll, scroll } from './scroll.js';
import { afterChange, isFading, moveFocus } from './effects.js';
import { afterWrites, dropUnwritten, entryKey, flush, hasUnwritten, latestEntry, native, shown, write, writeMissed } from './entries.js';
import { endClicks } from './links.js';
import { keepMissed } from './missed.js';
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
/** The first entry that this script counted. Flow's other router leaves those before it uncounted. */
let firstIndex = 0;

export const isWorking = () => busy || closing || steps.length > 0 || hasUnwritten() || isFading();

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

/**
 * @param {string} text a BrowserCommand
 * @param {HTMLElement | null} content
 */
export function apply(text, content) {
  const command = Object.fromEntries(new URLSearchParams(text));
  afterChange();
  busy = !!command.busy;
  clearTimeout(wakeTimer);
  if (command.wake) wakeTimer = setTimeout(() => send('TICK'), +command.wake);
  endClicks(busy);
  enqueue(() => {
    // If the user has moved since the server said this, the answer to that move is on its way. The page has changed anyway.
    const current = +command.seq === shared.seq;
    if (current && (command.restore || command.at) && travel(command.restore ? shown.index : +command.at)) return true;
    shared.written = +(command.written ?? shared.written);
    if (command.write) moveFocus(command.focus ? content : null, !!command.modal, !!command.keepFocus);
    if (current) carryOut(command, content);
    else if (command.write === 'REPLACE' && +command.seq === shown.seq) keepMissed(shown.key, { href: toHref(command.url), entry: command.entry });
  });
}

/**
 * @param {Record<string, string>} command
 * @param {HTMLElement | null} content
 */
function carryOut(command, content) {
  const known = storedEntry();
  if (command.unsure) {
    const href = command.write ? toHref(command.url) : location.href;
    write({ push: command.write === 'PUSH', href: href.includes('#') ? href : href + location.hash, entry: known || command.entry });
    if (known) reportPop();
    else if (location.hash) reportWrite();
  } else if (command.write) {
    write({ push: command.write === 'PUSH', href: toHref(command.url), entry: command.entry, modal: command.modal }, +command.debounce);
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
  send('SYNC', { url: toAppUrl(href), entry, index });
}

export function onPopState() {
  if (!shared.active) return;
  const typedFragment = location.href.split('#')[0] === shown.href.split('#')[0];
  const left = shared.index;
  shared.index = history.state?.idx ?? (typedFragment ? shown.index + 1 : Math.min(left, firstIndex) - 1);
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

export function startHistory() {
  firstIndex = shared.index = history.state?.idx ?? 0;
  Object.assign(shown, { index: firstIndex, key: entryKey(), href: location.href });
  history.pushState = (state, _, url) => writeForeign(true, state, url);
  history.replaceState = (state, _, url) => writeForeign(false, state, url);
  shared.active = true;
  enqueue();
}
