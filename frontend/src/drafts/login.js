// A cookie that all tabs share, and that a logout deletes. A draft is good while the cookie has the value that it had when the form opened.

/**
 * @param {string} name
 * @returns {string} empty if there is none
 */
export const currentLogin = (name) => document.cookie.match(`(?:^|; )${name}=([^;]*)`)?.[1] ?? '';

/** @type {(name: string, rest: string) => void} */
const setCookie = (name, rest) => void (document.cookie = `${name}=${rest}; path=/; samesite=lax${location.protocol === 'https:' ? '; secure' : ''}`);

/**
 * Returns the value, after making one if there is none. It is empty if the browser refuses cookies.
 * @param {string} name
 */
export function joinLogin(name) {
  if (!currentLogin(name)) setCookie(name, Math.random().toString(36).slice(2));
  return currentLogin(name);
}

/** @param {string} name */
export const endLogin = (name) => setCookie(name, '; max-age=0');
