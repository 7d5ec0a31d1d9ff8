// Follows links inside the application, and asks for preloads.
import { emit, send, shared, toAppUrl, toHref } from './channel.js';
import { flush, native } from './entries.js';
import { prefixLink } from './prefixes.js';

/** How long the pointer must rest on a link before that counts as intent. */
const INTENT_MS = 50;

/** Flow reloads the page a quarter of a second after it has learnt that the session has ended. */
const ANSWER_CHECK_MS = 40;

let intentTimer = 0;
let answerTimer = 0;
/** @type {IntersectionObserver | undefined} */
let viewport;

/** @param {Event} event */
const anchorOf = (event) => event.composedPath().find((node) => node instanceof HTMLAnchorElement);

/**
 * Returns the side navigation item that an anchor is inside of, if that is one of the router's.
 * @param {Element} anchor
 */
function itemOf(anchor) {
  const { host } = /** @type {ShadowRoot} */ (anchor.getRootNode());
  return host?.hasAttribute?.('data-typed-item') ? host : undefined;
}

/** @param {MouseEvent} event */
export function onClick(event) {
  const anchor = anchorOf(event);
  const tabs = /** @type {Element} */ (event.target).closest?.('vaadin-tabs');
  if (tabs) emit(tabs, 'typed-tab-click');
  if (!anchor || event.defaultPrevented) return;
  if (event.button || event.shiftKey || event.ctrlKey || event.altKey || event.metaKey) return;
  if (!/^(_self)?$/i.test(anchor.target) || anchor.matches('[download],[router-ignore]')) return;
  // Against <base>, a bare fragment would lead to the root instead of staying on the page.
  const bare = anchor.getAttribute('href')?.[0] === '#';
  const url = bare ? toAppUrl().split('#')[0] + anchor.hash : toAppUrl(anchor.href);
  if (!url) return;
  const inOwnItem = itemOf(anchor);
  const link = (inOwnItem ?? anchor).getAttribute('data-typed-link');
  if (!shared.active && !link && !inOwnItem) {
    shared.clicked = url;
    prefixLink(anchor, url);
    return;
  }
  event.preventDefault();
  if (link) {
    // The server knows where its own link leads, and with which options.
    anchor.setAttribute('data-pending', '');
    send('FOLLOW', { link });
  } else {
    send('LINK', { url, exact: anchor.hasAttribute('router-link'), link: inOwnItem ? 'item' : '' });
  }
  const tab = /** @type {HTMLElement | null} */ (anchor.closest('[role=tab]'));
  tab?.focus();
  awaitAnswer(url);
  emit(window, 'close-overlay-drawer');
}

/**
 * The server answers each click. If Flow is done and no answer has come, the session has ended, and the reload that
 * follows should load the link's target.
 * @param {string} url
 */
function awaitAnswer(url, wasIdle = false) {
  clearTimeout(answerTimer);
  answerTimer = setTimeout(() => {
    const idle = !shared.flowIsBusy();
    if (idle && wasIdle) {
      flush();
      native.push({ idx: shared.index + 1 }, '', toHref(url));
    } else {
      awaitAnswer(url, idle);
    }
  }, ANSWER_CHECK_MS);
}

/**
 * The server has answered.
 * @param {boolean} pagePending whether it is still loading the page
 */
export function endClicks(pagePending) {
  clearTimeout(answerTimer);
  if (!pagePending) for (const link of document.querySelectorAll('[data-typed-link][data-pending]')) link.removeAttribute('data-pending');
}

/** @param {MouseEvent} event */
export function onRepeatedClick(event) {
  const onButton = event.composedPath().some((node) => node instanceof Element && node.localName.endsWith('button'));
  if (shared.active && event.detail > 1 && onButton) send('REPEAT');
}

/** @param {Event} event */
export function onIntent(event) {
  const anchor = anchorOf(event);
  clearTimeout(intentTimer);
  const link = anchor && (itemOf(anchor) ?? anchor);
  if (link?.getAttribute('data-preload') === 'intent') {
    intentTimer = setTimeout(() => link.hasAttribute('data-pending') || emit(link, 'typed-preload'), event.type === 'touchstart' ? 0 : INTENT_MS);
  }
}

/** @param {Element} link */
export function preloadWhenSeen(link) {
  viewport ??= new IntersectionObserver((changes, observer) => {
    for (const { target, isIntersecting } of changes) {
      if (isIntersecting || !target.isConnected) observer.unobserve(target);
      if (isIntersecting) emit(target, 'typed-preload');
    }
  });
  viewport.observe(link);
}
