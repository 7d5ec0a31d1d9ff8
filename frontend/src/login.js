// Carries the fragment and the language through a login or a logout. Their redirects know of neither.
import { native } from './entries.js';
import { recall, remember } from './storage.js';

export const [load] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType('navigation'));

/** @param {string} name */
function take(name) {
  const value = recall(name);
  if (value) remember(name, '');
  return value;
}

const [postedIn, loggedOutIn] = [take('posted-in'), take('logged-out-in')];

/** That of the page which has led to this document by a form or a logout, or empty. */
export const language = loggedOutIn || (load?.redirectCount && postedIn) || '';

export const keepLanguage = () => remember('logged-out-in', document.documentElement.lang);

export function keepFragmentThroughLogin() {
  const fragment = take('fragment');
  if (fragment && load?.redirectCount && !location.hash) native.replace(history.state, '', location.href + fragment);
  // Vaadin's login form calls submit(), which fires no submit event.
  addEventListener('formdata', (event) => {
    remember('posted-in', document.documentElement.lang);
    if (/** @type {Element} */ (event.target).querySelector('[type=password]')) remember('fragment', location.hash);
  });
}
