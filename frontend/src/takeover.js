// Who has links, Back and Forward: Flow's client router, or this script while the page needs it.
import { emit, send, shared, toAppUrl } from './channel.js';
import { beforeChange, startEffects } from './effects.js';
import { afterWrites, entryKey, flush, native, shown, write } from './entries.js';
import { enqueue, enqueueAfterFlow, hasSteps, onPopState, writeForeign } from './history.js';
import { routerListeners } from './listeners.js';
import { followFlow, readIndex } from './position.js';
import { prefixWrite } from './prefixes.js';
import { saveScroll, startScroll } from './scroll.js';

/** How long to wait for Flow's client router to finish a navigation that the server may have held up. */
const SETTLE_MS = 500;

/** Whether the server wants this script in charge. It is once Flow's client router has written its own entries. */
let wanted = false;
let started = false;
/** The methods of `history` that this script stands in for while it is in charge. */
let wrapped = {};
/** How many navigations Flow's client router has still to finish. The first is the page load. */
let flowMoves = 1;
/** Whether one of them is a Back or Forward, which the React router undoes and then repeats. */
let flowIsPopping = false;
/** Whether one of them only tells the React router where this script has left the browser. */
let catchingUp = false;

export const isChangingHands = () => shared.releasing || catchingUp;

export function noteFlowNavigation() {
  flowMoves ||= 1;
}

export function takeOver() {
  wanted = true;
  shared.releasing = false;
  setTimeout(() => (flowMoves ? setTimeout(activate, SETTLE_MS) : activate()));
}

/** @param {boolean} [popped] whether the browser has just left the entry that the page shows */
function activate(popped) {
  if (!wanted || shared.active) return;
  flowMoves = 0;
  flowIsPopping = catchingUp = false;
  // Flow calls this when a postponed navigation goes on, and it still belongs to one that is long over.
  for (const container of Object.values(document.body.$ ?? {})) container.serverConnected = () => {};
  for (const listener of routerListeners) removeEventListener('popstate', listener);
  if (!started) {
    started = true;
    startScroll();
    startEffects();
  }
  if (!popped) followFlow();
  Object.assign(shown, popped ? { index: shared.index, key: '', href: '' } : { index: shared.index, key: entryKey(), href: location.href });
  wrapped = { pushState: history.pushState, replaceState: history.replaceState };
  history.pushState = (state, _, url) => writeForeign(true, state, url);
  history.replaceState = (state, _, url) => writeForeign(false, state, url);
  shared.active = true;
  enqueue();
}

/** @param {boolean} react whether Flow's client router is the React one, which remembers where it last was */
export function release(react) {
  shared.releasing = true;
  enqueueAfterFlow(() =>
    afterWrites(() => {
      if (shared.releasing && hasSteps()) release(react);
      else if (shared.releasing) giveBack(react);
    }),
  );
}

/** @param {boolean} react */
function giveBack(react) {
  wanted = shared.active = shared.releasing = false;
  for (const listener of routerListeners) addEventListener('popstate', listener);
  Object.assign(history, wrapped);
  const state = { ...history.state };
  delete state.typedRouter;
  native.replace(state, '');
  history.scrollRestoration = 'auto';
  catchingUp = react;
  setTimeout(() => (catchingUp = false), SETTLE_MS);
  if (react) emit(window, 'vaadin-navigate', { url: location.href, state: state.usr, replace: true, callback: false });
}

/**
 * The page is about to change.
 * @param {string} direction that of the transition, or empty
 */
export function leave(direction) {
  if (!shared.active && flowMoves) return;
  wanted = true;
  activate();
  if (shared.index === shown.index) {
    // An entry of Flow's needs a key for its scroll positions.
    if (!shown.key) write({ push: false, href: location.href, entry: '' });
    flush();
    saveScroll(shown.key);
  }
  Object.assign(shown, { title: document.title, left: true });
  return beforeChange(direction);
}

function onAnyPopState() {
  // An entry that this script has written may hold more than Flow knows of: state, a mask or a modal.
  if (!shared.active && entryKey() && !flowIsPopping && shared.connected) {
    wanted = true;
    activate(true);
  }
  if (shared.active) {
    onPopState();
  } else {
    flowIsPopping = true;
    readIndex(shared.index - 1);
  }
}

function onFlowNavigated() {
  if (shared.active) return;
  followFlow();
  flowMoves = Math.max(0, flowMoves - 1);
  flowIsPopping = catchingUp = false;
  if (wanted && !flowMoves) setTimeout(activate);
}

/**
 * Keeps an event from Flow's client router while that is not in charge.
 * @param {string} type
 * @param {(detail: any) => void} handle
 */
function intercept(type, handle) {
  addEventListener(type, (event) => {
    const { detail } = /** @type {CustomEvent} */ (event);
    prefixWrite(detail);
    if (wanted) {
      event.stopImmediatePropagation();
      event.preventDefault();
      enqueueAfterFlow(() => handle(detail));
    } else if (type === 'vaadin-navigate') {
      // Only the React router answers this, and says so when it has.
      flowMoves++;
    }
  });
}

export function watchHistory() {
  readIndex(0);
  addEventListener('popstate', onAnyPopState);
  addEventListener('vaadin-navigated', onFlowNavigated);
  addEventListener('vaadin-router-location-changed', onFlowNavigated);
  intercept('vaadin-navigate', ({ url, state, replace, callback }) => {
    const href = url == null ? location.href : new URL(url, document.baseURI).href;
    if (callback) send(replace ? 'REDIRECT' : 'LINK', { url: toAppUrl(href) });
    else writeForeign(!replace, { usr: state }, href);
  });
  intercept('vaadin-router-go', ({ pathname, search = '', hash = '' }) =>
    send('LINK', { url: toAppUrl(new URL(pathname + search + hash, document.baseURI).href) }),
  );
}
