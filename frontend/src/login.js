// Carries a fragment through a login form. A browser keeps it across redirects, but not across the form's post.
import { native } from './entries.js';
import { recall, remember } from './storage.js';

export function keepFragmentThroughLogin() {
  const fragment = recall('fragment');
  if (fragment) {
    remember('fragment', '');
    const [load] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType('navigation'));
    if (load?.redirectCount && !location.hash) native.replace(history.state, '', location.href + fragment);
  }
  // Vaadin's login form calls submit(), which fires no submit event.
  addEventListener('formdata', (event) => {
    if (/** @type {Element} */ (event.target).querySelector('[type=password]')) remember('fragment', location.hash);
  });
}
