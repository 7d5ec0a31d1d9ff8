// The script for a page of another site, in which the application is embedded. It acts on the router's own links alone, and replaces
// nothing of the page's.

import { enqueue, isWorking, send, setActive, start } from './history.js';

let busy = false;
let wakeTimer = 0;
let unloadBlocked = false;
let flowIsBusy = () => false;

/** @param {Event} event */
const linkOf = (event) => /** @type {Element | undefined} */ (event.composedPath().find((node) => /** @type {Element} */ (node).hasAttribute?.('data-typed-link')));

/** @param {MouseEvent} event */
function onClick(event) {
  const link = linkOf(event);
  const onButton = event.composedPath().some((node) => /** @type {Element} */ (node).localName === 'vaadin-button');
  if (event.detail > 1 && onButton) send('REPEAT');
  const anchor = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
  if (!link || !anchor?.hasAttribute('href') || event.button || event.shiftKey || event.ctrlKey || event.altKey || event.metaKey) return;
  // At the link itself: after its own listeners, and before any router of the page's.
  link.addEventListener(
    'click',
    (click) => {
      if (click !== event || click.defaultPrevented) return;
      click.preventDefault();
      link.closest('vaadin-tabs')?.dispatchEvent(new CustomEvent('typed-tab-click'));
      send('FOLLOW', { link: link.getAttribute('data-typed-link') });
    },
    { once: true },
  );
}

/** @param {string} appId */
function connect(appId) {
  const client = window.Vaadin.Flow.clients[appId.replace(/-\d+$/, '')] ?? window.Vaadin.Flow.clients[appId];
  const { isActive } = client;
  flowIsBusy = client.flowIsBusy = isActive;
  // Test tools wait for this, and should wait for the history too.
  client.isActive = () => isActive() || busy || isWorking() || !!document.querySelector('[closing] [data-route-modal]');
  addEventListener('click', onClick, true);
  addEventListener('beforeunload', (event) => unloadBlocked && event.preventDefault());
  start();
}

/** Sends a request with nothing else in it, since the server does not count this one as the user's activity. */
function tick() {
  if (flowIsBusy()) wakeTimer = setTimeout(tick, 5);
  else send('TICK');
}

/** @param {string} text a BrowserCommand */
function apply(text) {
  const command = Object.fromEntries(new URLSearchParams(text));
  busy = !!command.busy;
  clearTimeout(wakeTimer);
  if (command.wake) wakeTimer = setTimeout(tick, +command.wake);
  enqueue(command);
}

/** @type {any} */ (window.Vaadin).TypedRouterEmbedded = {
  connect,
  apply,
  takeOver: () => setActive(true),
  release: () => setActive(false),
  blockUnload: (/** @type {boolean} */ blocked) => (unloadBlocked = blocked),
};
