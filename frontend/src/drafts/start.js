// Wires the keeper of drafts to the page.
import { drop, identify, keep, logOut, login, noteInput, storeAll, sweep } from './keeper.js';

/** No event tells of a cookie's change in every browser. */
const POLL_MS = 500;
const POLLS_TO_A_SWEEP = 120;

function start() {
  for (const type of ['beforeinput', 'input', 'change', 'unparsable-change']) addEventListener(type, noteInput, true);
  addEventListener('pagehide', storeAll);
  let [seen, polls] = ['', 0];
  setInterval(() => {
    if (login() !== seen || ++polls % POLLS_TO_A_SWEEP === 0) sweep();
    seen = login();
  }, POLL_MS);
  return { identify, keep, drop, logOut };
}

/** @type {any} */ (window.Vaadin).TypedRouterDrafts ??= start();
