// Wires the script to the page. Until the server says to take over, it only tells the server what Flow leaves out.
import { decode, repair, send, shared, storedEntry, toAppUrl } from './channel.js';
import { saveScroll, startScroll, storeScroll } from './scroll.js';
import { beforeChange, startEffects } from './effects.js';
import { flush, keepUnwritten, native, shown, writeMissed } from './entries.js';
import { apply, enqueue, isWorking, onPopState, startHistory, writeForeign } from './history.js';
import { onClick, onIntent, onRepeatedClick, preloadWhenSeen } from './links.js';
import { keepFragmentThroughLogin } from './login.js';

/** How long to wait for Flow's client router to finish a navigation that the server may have held up. */
const SETTLE_MS = 500;

let flowIsNavigating = true;
let connected = false;
let takingOver = false;
let unloadBlocked = false;

/**
 * The popstate listeners of Flow's client router, which would undo each move and ask the server a second time. They are
 * those that the bundle adds before Flow's client has started. All other listeners go on hearing the event.
 * @type {EventListener[]}
 */
const routerListeners = [];
const listen = addEventListener;

/**
 * Returns the path that Flow's client is asking for, as the address bar has it.
 * @param {Record<string, string>} data
 */
function pathOf(data) {
  const path = `/${data.route.replace(/^\/+/, '')}`;
  const here = toAppUrl().split(/[?#]/)[0];
  if (decode(here) !== path) return path;
  // Early releases of 24.9 decode it, and then take these characters for delimiters or decode them again.
  if (/%(2[35f]|3f)/i.test(here)) data.route = here.slice(1);
  return here;
}

/** @param {string} appId */
function connect(appId) {
  connected = true;
  // Another script may have wrapped it since, and then it stays and only passes calls on.
  if (window.addEventListener === noteRouterListeners) window.addEventListener = listen;
  const client = window.Vaadin.Flow.clients[appId];
  const { isActive, sendEventMessage } = client;
  shared.flowIsBusy = isActive;
  let started = false;
  // Test tools wait for this, and should wait for the history too. Flow itself waits for it before its first navigation.
  client.isActive = () => isActive() || (started && isWorking());
  client.sendEventMessage = (node, name, data) => {
    if (name === 'ui-navigate') {
      started = flowIsNavigating = true;
      data.query = repair(data.query);
      const url = `${pathOf(data)}${data.query && '?'}${data.query}`;
      const exact = url === toAppUrl().split('#')[0].replace(/\?$/, '');
      const index = (history.state?.idx ?? 0) + (exact || data.trigger === 'history' ? 0 : 1);
      send('HELLO', exact ? { url: toAppUrl(), entry: storedEntry(), exact, index } : { url, index });
    }
    sendEventMessage(node, name, data);
  };
}

function activate() {
  if (!takingOver || shared.active) return;
  flowIsNavigating = false;
  // Flow calls this when a postponed navigation goes on, and it still belongs to one that is long over.
  for (const container of Object.values(document.body.$ ?? {})) container.serverConnected = () => {};
  for (const listener of routerListeners) removeEventListener('popstate', listener);
  startScroll();
  startEffects();
  startHistory();
}

function takeOver() {
  takingOver = true;
  // Flow's client router must have written its own entry before this script writes over it.
  setTimeout(() => (flowIsNavigating ? setTimeout(activate, SETTLE_MS) : activate()));
}

/** @param {string} direction */
function leave(direction) {
  if (!shared.active) return;
  if (shared.index === shown.index) {
    flush();
    saveScroll(shown.key);
  }
  Object.assign(shown, { title: document.title, left: true });
  return beforeChange(direction);
}

/**
 * Keeps an event from Flow's client router, once that is no longer in charge.
 * @param {string} type
 * @param {(detail: any) => void} handle
 */
function intercept(type, handle) {
  addEventListener(type, (event) => {
    if (!takingOver) {
      // Only the React router answers this, and says so when it has.
      flowIsNavigating ||= type === 'vaadin-navigate';
      return;
    }
    event.stopImmediatePropagation();
    event.preventDefault();
    // A task later, as in Flow, which puts it after the router's own write of the same response.
    setTimeout(() => enqueue(() => handle(/** @type {CustomEvent} */ (event).detail)));
  });
}

writeMissed();
keepFragmentThroughLogin();
if (repair(location.search) !== location.search) {
  native.replace(history.state, '', location.pathname + repair(location.search) + location.hash);
}
addEventListener('popstate', onPopState);
// A current side navigation item with no children flips this on each new URL, which would cost each write a request.
addEventListener(
  'expanded-changed',
  (event) => {
    const leaf = /** @type {Element} */ (event.target).matches('vaadin-side-nav-item:not(:has([slot=children]))');
    if (shared.active && leaf) event.stopPropagation();
  },
  true,
);
for (const type of ['vaadin-navigated', 'vaadin-router-location-changed']) {
  addEventListener(type, () => {
    if (takingOver && !shared.active) setTimeout(activate);
    else flowIsNavigating = false;
  });
}
intercept('vaadin-navigate', ({ url, state, replace, callback }) => {
  const href = url == null ? location.href : new URL(url, document.baseURI).href;
  if (callback) send(replace ? 'REDIRECT' : 'LINK', { url: toAppUrl(href) });
  else writeForeign(!replace, { usr: state }, href);
});
intercept('vaadin-router-go', ({ pathname, search = '', hash = '' }) =>
  send('LINK', { url: toAppUrl(new URL(pathname + search + hash, document.baseURI).href) }),
);
document.addEventListener('click', onClick);
addEventListener('click', onRepeatedClick, true);
for (const type of ['pointerover', 'focusin', 'touchstart']) addEventListener(type, onIntent, { capture: true, passive: true });
addEventListener('beforeunload', (event) => unloadBlocked && event.preventDefault());
addEventListener('pagehide', () => {
  if (shared.active) {
    saveScroll(shown.key);
    storeScroll();
    keepUnwritten();
  }
});

/** @type {(this: Window, type: string, listener: any, options?: any) => void} */
const noteRouterListeners = function (type, listener, options) {
  if (!connected && type === 'popstate' && /\/VAADIN\/(?!typed-router)/.test(`${new Error().stack}`)) routerListeners.push(listener);
  listen.call(this, type, listener, options);
};
window.addEventListener = noteRouterListeners;

(window.Vaadin ??= /** @type {any} */ ({})).TypedRouter = {
  connect,
  takeOver,
  apply,
  leave,
  preloadWhenSeen,
  blockUnload: (/** @type {boolean} */ blocked) => (unloadBlocked = blocked),
};
