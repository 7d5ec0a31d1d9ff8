// Follows links inside the application, and asks for preloads.
import { emit, send, shared, toAppUrl } from './channel.js';

/** How long the pointer must rest on a link before that counts as intent. */
const INTENT_MS = 50;

let intentTimer = 0;
/** @type {IntersectionObserver | undefined} */
let viewport;

/** @param {Event} event */
const anchorOf = (event) => event.composedPath().find((node) => node instanceof HTMLAnchorElement);

/** @param {MouseEvent} event */
export function onClick(event) {
  const anchor = anchorOf(event);
  if (!shared.active || !anchor || event.defaultPrevented) return;
  if (event.button || event.shiftKey || event.ctrlKey || event.altKey || event.metaKey) return;
  if (!/^(_self)?$/i.test(anchor.target) || anchor.matches('[download],[router-ignore]')) return;
  // Against <base>, a bare fragment would lead to the root instead of staying on the page.
  const bare = anchor.getAttribute('href')?.[0] === '#';
  const url = bare ? toAppUrl().split('#')[0] + anchor.hash : toAppUrl(anchor.href);
  if (!url) return;
  event.preventDefault();
  if (anchor.hasAttribute('data-typed-link')) {
    // The server knows where its own link leads, and with which options.
    anchor.setAttribute('data-pending', '');
    emit(anchor, 'typed-follow');
  } else {
    send('LINK', { url, exact: anchor.hasAttribute('router-link') });
  }
  emit(window, 'close-overlay-drawer');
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
  if (anchor?.dataset.preload === 'intent') {
    intentTimer = setTimeout(() => anchor.hasAttribute('data-pending') || emit(anchor, 'typed-preload'), event.type === 'touchstart' ? 0 : INTENT_MS);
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
