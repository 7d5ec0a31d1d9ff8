// Keeps the head tags that routes declare true to the page. The server's DocumentHead has written those of the first.

import { toHref } from './channel.js';

/** Marks a route's tag, and holds the value that the application's own page had there. */
const MARK = 'data-route-tag';

/** @param {Element} tag */
const contentOf = (tag) => (tag.localName === 'link' ? 'href' : 'content');

/** @param {string} text the tags as a query string, with the keys of the server's PageHead */
export function setHead(text) {
  const { head } = document;
  for (const tag of head.querySelectorAll(`[${MARK}]`)) {
    const before = tag.getAttribute(MARK);
    tag.removeAttribute(MARK);
    if (before) tag.setAttribute(contentOf(tag), before);
    else tag.remove();
  }
  for (const [key, value] of new URLSearchParams(text)) {
    const [, kind, attribute, name] = /** @type {string[]} */ (key.match(/([/~]?)(\w+)=?(.*)/));
    if (attribute === 'lang') document.documentElement.lang = value;
    else put(attribute, name, startOf(kind) + value);
  }
}

/**
 * Returns what comes before a page's URL or a file's path, and nothing for plain text.
 * @param {string} kind
 */
function startOf(kind) {
  const { routeRoot = toHref('/').slice(0, -1), routeMapping = '' } = document.head.dataset;
  return kind && routeRoot.slice(0, routeRoot.length - (kind === '~' ? routeMapping.length : 0));
}

/**
 * @param {string} attribute
 * @param {string} name
 * @param {string} value
 */
function put(attribute, name, value) {
  const tag =
    document.head.querySelector(`[${attribute}="${name}" i]`) ??
    document.head.appendChild(document.createElement(/rel|hreflang/.test(attribute) ? 'link' : 'meta'));
  if (attribute === 'hreflang') tag.setAttribute('rel', 'alternate');
  tag.setAttribute(attribute, name);
  tag.setAttribute(MARK, tag.getAttribute(contentOf(tag)) ?? '');
  tag.setAttribute(contentOf(tag), value);
}
