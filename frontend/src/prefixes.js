// Lets Flow's React router run stock pages in a language with a prefix. That router sees addresses with the prefix, and Flow's server without.
import { decode, toAppUrl, toHref } from './channel.js';
import { isClientRoute } from './client-routes.js';

const known = document.head.dataset.routePrefixes?.split(' ') ?? [];

/** Tells whether this module is at work. Where it is not, the server runs all navigations in such a language itself. */
export const addsPrefixes = () => known.length > 0 && !!window.Vaadin.routesConfig;

/** @param {string} url */
const prefixOf = (url) => addsPrefixes() && known.find((prefix) => prefix === url.split(/[/?#]/)[1]);

/** Returns that of the page's language, if it has one. */
export const currentPrefix = () => prefixOf(toAppUrl());

/** @param {string} url */
export function withoutPrefix(url) {
  const prefix = prefixOf(url);
  return prefix ? url.slice(prefix.length + 1).replace(/^\/?/, '/') : url;
}

/**
 * Returns a routed URL in the page's language, relative to the base.
 * @param {string} url
 */
const inLanguage = (url) => currentPrefix() + url.replace(/^\/(?=[?#]|$)/, '');

/**
 * Gives a RouterLink the prefix for as long as the React router takes to read its click.
 * @param {HTMLAnchorElement} anchor
 * @param {string} url
 */
export function prefixLink(anchor, url) {
  const href = anchor.getAttribute('href') ?? '';
  if (currentPrefix() && anchor.hasAttribute('router-link')) {
    const prefixed = inLanguage(url);
    anchor.setAttribute('href', prefixed);
    setTimeout(() => anchor.getAttribute('href') === prefixed && anchor.setAttribute('href', href));
  }
}

/**
 * Gives the prefix to an address that the server has Flow write, unless that names a language itself or is a client route.
 * @param {URL | { url?: string | null }} write the detail of either of its events
 */
export function prefixWrite(write) {
  const href = write instanceof URL ? write.href : write.url;
  const url = href != null && currentPrefix() && toAppUrl(new URL(href, document.baseURI).href);
  if (!url || prefixOf(url) || isClientRoute(decode(url.split(/[?#]/)[0]))) return;
  if (write instanceof URL) write.href = toHref(`/${inLanguage(url)}`);
  else write.url = inLanguage(url);
}
