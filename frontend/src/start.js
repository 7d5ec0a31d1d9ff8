// Wires the script to the page.
import { repair, shared } from './channel.js';
import { keepUnwritten, native, shown, writeMissed } from './entries.js';
import { setHead } from './head.js';
import { connect } from './hello.js';
import { apply } from './history.js';
import { onClick, onIntent, onRepeatedClick, preloadWhenSeen } from './links.js';
import { startNoting } from './listeners.js';
import { keepFragmentThroughLogin, keepLanguage } from './login.js';
import { saveScroll, storeScroll } from './scroll.js';
import { leave, release, takeOver, watchHistory } from './takeover.js';

let unloadBlocked = false;

writeMissed();
keepFragmentThroughLogin();
if (repair(location.search) !== location.search) {
  native.replace(history.state, '', location.pathname + repair(location.search) + location.hash);
}
watchHistory();
// A current side navigation item with no children flips this on each new URL, which would cost each write a request.
addEventListener(
  'expanded-changed',
  (event) => {
    const leaf = /** @type {Element} */ (event.target).matches('vaadin-side-nav-item:not(:has([slot=children]))');
    if (shared.active && leaf) event.stopPropagation();
  },
  true,
);
document.addEventListener('click', onClick);
addEventListener('click', onRepeatedClick, true);
for (const type of ['pointerover', 'focusin', 'touchstart']) addEventListener(type, onIntent, { capture: true, passive: true });
addEventListener('beforeunload', (event) => unloadBlocked && event.preventDefault());
addEventListener('pagehide', () => {
  if (shared.active) {
    saveScroll(shown.key);
    keepUnwritten();
  }
  storeScroll();
});
startNoting();

(window.Vaadin ??= /** @type {any} */ ({})).TypedRouter = {
  connect,
  takeOver,
  release,
  apply,
  leave,
  keepLanguage,
  preloadWhenSeen,
  setHead,
  blockUnload: (/** @type {boolean} */ blocked) => (unloadBlocked = blocked),
};
