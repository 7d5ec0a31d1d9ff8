// Carries out the server's commands on another site's page. Its path and its history.state are never changed, and its query and hash
// only when the server has changed them.

import { arrived, currentEntry, currentIndex, locate, pushed, save, store } from './entries.js';

/** How long to wait for a move in the history that may lead nowhere. */
const TRAVEL_MS = 1000;

let seq = 0;
let written = 0;
/** The entry that the page shows, and its address as the server last had it. */
let shownIndex = 0;
let agreed = new URL(location.href);
let active = false;
let writing = false;
/** @type {{ index: number, timer: number } | undefined} */
let travel;
/** @type {Record<string, string>[]} */
const commands = [];
/** @type {{ timer: number, run: () => void } | undefined} */
let debounced;
let waitingPush = false;

export const isWorking = () => commands.length > 0 || !!debounced;

/**
 * @param {string} kind
 * @param {Record<string, unknown>} [fields]
 */
export function send(kind, fields) {
  const all = /** @type {Record<string, any>} */ ({ kind, seq, written, index: currentIndex(), ...fields });
  document.body.dispatchEvent(new CustomEvent('typed-router-embedded', { detail: `${new URLSearchParams(all)}` }));
}

/** @param {string} kind */
function report(kind) {
  agreed = new URL(location.href);
  send(kind, { url: `/${location.search}${location.hash}`, entry: currentEntry()?.entry ?? '', back: currentIndex() < shownIndex });
}

export function start() {
  locate(false);
  shownIndex = currentIndex();
  addEventListener('popstate', onPopState);
  addEventListener('pagehide', () => active && save());
  // The site's own pushState fires nothing else.
  window.navigation?.addEventListener('currententrychange', ({ navigationType }) => {
    if (writing || navigationType === 'traverse') return;
    // A link to a fragment fires popstate too, which comes first this way.
    setTimeout(() => {
      if (location.href === agreed.href || travel) return;
      locate(true);
      shownIndex = currentIndex();
      if (active) report('SYNC');
    });
  });
  report('HELLO');
}

/** @param {boolean} next whether the server wants to hear of moves */
export function setActive(next) {
  active = next;
  if (active && location.href !== agreed.href) onPopState();
}

function onPopState() {
  if (travel) {
    endTravel();
    return;
  }
  clearTimeout(debounced?.timer);
  debounced = undefined;
  locate(true);
  if (active) {
    seq++;
    report('POP');
  }
}

function endTravel() {
  if (!travel) return;
  clearTimeout(travel.timer);
  arrived(travel.index);
  travel = undefined;
  agreed = new URL(location.href);
  const [waiting] = commands;
  waiting.restore = waiting.at = '';
  carryOut();
}

/** @param {Record<string, string>} command */
export function enqueue(command) {
  commands.push(command);
  carryOut();
}

function carryOut() {
  while (commands.length && !travel) {
    const [command] = commands;
    const index = command.restore ? shownIndex : command.at ? +command.at : currentIndex();
    // If the user has moved since the server said this, the answer to that move is on its way.
    const current = +command.seq === seq;
    if (current && index !== currentIndex()) {
      travel = { index, timer: setTimeout(endTravel, TRAVEL_MS) };
      history.go(index - currentIndex());
      return;
    }
    commands.shift();
    written = +command.written;
    if (current && command.write && command.url) schedule(command);
    if (current && +command.go) {
      debounced?.run();
      history.go(+command.go);
    }
  }
}

/** @param {Record<string, string>} command */
function schedule(command) {
  const run = () => {
    clearTimeout(debounced?.timer);
    debounced = undefined;
    write(command);
  };
  // A write that waits for the user to stop typing is replaced by the next, but is done before any other.
  if (debounced && command.debounce) {
    clearTimeout(debounced.timer);
    if (waitingPush) command.write = 'PUSH';
  } else {
    debounced?.run();
  }
  waitingPush = command.write === 'PUSH';
  if (command.debounce) debounced = { timer: setTimeout(run, +command.debounce), run };
  else run();
}

/** @param {string} hash */
function plain(hash) {
  try {
    return decodeURI(hash);
  } catch {
    return hash;
  }
}

/** @param {Record<string, string>} command */
function write({ write: how, url, entry }) {
  const wanted = new URL(url, location.href);
  const next = new URL(location.href);
  if (`${wanted.searchParams}` !== `${agreed.searchParams}`) next.search = wanted.search;
  if (plain(wanted.hash) !== plain(agreed.hash)) next.hash = wanted.hash;
  writing = true;
  try {
    if (how === 'PUSH') {
      history.pushState(history.state, '', next);
      pushed();
    } else if (next.href !== location.href) {
      history.replaceState(history.state, '', next);
    }
  } finally {
    writing = false;
  }
  agreed = next;
  shownIndex = currentIndex();
  store({ href: location.href, entry });
}
