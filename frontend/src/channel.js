// What the parts of the script share, and the way to the server.

export const shared = {
  /** Whether links, Back and Forward go through this script instead of Flow's client router. */
  active: false,
  /** Whether Flow's client has started. */
  connected: false,
  /** Whether the server has said that they are Flow's again, which they will be once all is written. */
  releasing: false,
  /** The URL of the last link that was left to Flow's client router, which does not tell the server the fragment. */
  clicked: '',
  /** Counts the browser's own moves. An answer from before the last one is out of date. */
  seq: 0,
  /** How many of the server's writes have come. By it the server knows a message that one of them has overtaken. */
  written: 0,
  /** The position of the current entry, kept as `idx` because Flow's React router counts there too. */
  index: 0,
  /** Tells whether Flow's client has a request on its way. */
  flowIsBusy: () => true,
};

/**
 * @param {string} kind
 * @param {Record<string, unknown>} [fields]
 */
export function send(kind, fields) {
  const all = /** @type {Record<string, any>} */ ({ kind, seq: shared.seq, written: shared.written, index: shared.index, ...fields });
  emit(document.body, 'typed-router', `${new URLSearchParams(all)}`);
}

/**
 * @param {EventTarget} target
 * @param {string} type
 * @param {unknown} [detail]
 */
export function emit(target, type, detail) {
  target.dispatchEvent(new CustomEvent(type, { detail }));
}

/**
 * Returns a URL as the server knows it, or an empty string if it is outside the application.
 * @param {string} [href]
 */
export function toAppUrl(href = location.href) {
  const base = document.baseURI.replace(/\/[^/]*$/, '');
  const rest = href.slice(base.length);
  return href.startsWith(base) && /^([/?#]|$)/.test(rest) ? rest.replace(/^\/*/, '/') : '';
}

/**
 * Returns the address of an application URL. The leading dot keeps it on this host whatever the path is.
 * @param {string} url
 */
export function toHref(url) {
  return new URL(`.${url}`, document.baseURI).href;
}

/**
 * Tells whether two addresses differ in their fragment at most.
 * @param {string} one
 * @param {string} other
 */
export const isSameDocument = (one, other) => one.split('#')[0] === other.split('#')[0];

/**
 * Decodes escapes, unless one is malformed.
 * @param {string} text
 */
export function decode(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Returns what the server has stored in the current entry. */
export function storedEntry() {
  return history.state?.typedRouter?.entry ?? '';
}

/**
 * Escapes each % that begins no escape. Flow throws on those before any hook of the router runs.
 * @param {string} text
 */
export function repair(text) {
  return text.replace(/%(?![\da-f]{2})/gi, '%25');
}
