// What a page change looks and sounds like: the view transition, focus, and the announcement of the title.

/** How long the old page stays frozen if the new one never comes. */
const MAX_FREEZE_MS = 1000;

/** What the user types in or steps through with arrow keys, and would have to find again after each key. */
const WORKED_WITH_KEYS = `input:not([type=button],[type=submit]),textarea,select,vaadin-select,[contenteditable],${['tab', 'grid', 'treegrid', 'tree', 'listbox', 'radiogroup', 'slider'].map((role) => `[role=${role}]`)}`;

/** @type {((value?: unknown) => void) | undefined} */
let thaw;
/** @type {ViewTransition | undefined} */
let latest;
/** @type {HTMLElement | undefined} */
let announcer;
/**
 * What had focus when the open modal was asked for.
 * @type {Element | null}
 */
let opener = null;
/**
 * The way from the body to what had focus when the page changed, as each element's place among its siblings.
 * @type {number[]}
 */
let focusPath = [];
let focusTag = '';
let modalOpen = false;
let modalSeenAt = 0;

/** Tells whether a modal that has closed is still fading out. */
export const isFading = () =>
  (Date.now() < modalSeenAt + MAX_FREEZE_MS && document.querySelectorAll('[data-route-modal]').length > +modalOpen) ||
  // A nested router's modal is not counted.
  !!document.querySelector('[closing] [data-route-modal]');

/**
 * Freezes the page for a transition. Flow changes the DOM when the result resolves, which it always does.
 * @param {string} direction empty for no transition
 */
export function beforeChange(direction) {
  if (!modalOpen) opener = document.activeElement;
  focusPath = [];
  focusTag = document.activeElement?.localName ?? '';
  for (let up = document.activeElement; up?.parentElement && up !== document.body; up = up.parentElement) {
    focusPath.unshift([...up.parentElement.children].indexOf(up));
  }
  if (!direction || !document.startViewTransition || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  const data = document.documentElement.dataset;
  return new Promise((resolve) => {
    setTimeout(resolve, MAX_FREEZE_MS);
    try {
      data.routeTransition = direction;
      const transition = (latest = document.startViewTransition(() => {
        resolve(0);
        return new Promise((done) => setTimeout((thaw = done), MAX_FREEZE_MS));
      }));
      const finish = () => {
        if (latest === transition) {
          latest = undefined;
          delete data.routeTransition;
        }
      };
      // A skipped transition rejects, and the page has changed all the same.
      transition.ready.catch(() => {});
      transition.finished.then(finish, finish);
    } catch {
      delete data.routeTransition;
      resolve(0);
    }
  });
}

/** Lets a transition run, now that the DOM has changed. */
export function afterChange() {
  // A task later, when components have rendered themselves.
  if (thaw) setTimeout(thaw);
  thaw = undefined;
}

/** On a narrow screen a list gives way to the record that was opened from it, and the browser lets go of focus only later. */
function isFocusInSight() {
  const focused = document.activeElement;
  return !!focused && focused !== document.body && focused.getClientRects().length > 0 && getComputedStyle(focused).visibility === 'visible';
}

/** A view that is built anew has the same controls in the same places. Not a text field: the keys that follow were meant for the old one. */
function focusSuccessor() {
  const successor = focusPath.reduce((/** @type {Element | undefined} */ parent, place) => parent?.children[place], document.body);
  if (successor?.localName === focusTag && !successor.matches('input,textarea')) /** @type {HTMLElement} */ (successor).focus({ preventScroll: true });
}

function isWorkingWithKeys() {
  for (let focused = document.activeElement; focused; focused = focused.shadowRoot?.activeElement ?? null) {
    if (focused.closest(WORKED_WITH_KEYS)) return true;
  }
  return false;
}

/**
 * @param {HTMLElement | null} content what to focus, if the page has changed
 * @param {boolean} modal whether a modal route is open now
 * @param {boolean} keep whether focus is to stay wherever it is
 */
export function moveFocus(content, modal, keep) {
  const sameLayer = modal === modalOpen;
  const back = modalOpen && !modal && !content ? /** @type {HTMLElement | null} */ (opener) : null;
  if (modalOpen) modalSeenAt = Date.now();
  modalOpen = modal;
  // A task later, so that a view which focuses one of its fields, or a dialog, has the first word.
  setTimeout(() => {
    back?.focus({ preventScroll: true });
    // The last title must not stay for a screen reader to find, as it may be that of a page which the user may no longer see.
    if (announcer && announcer.textContent !== document.title) announcer.textContent = '';
    if (!content) return;
    if (keep && sameLayer && document.activeElement === document.body) focusSuccessor();
    const stays = sameLayer && isFocusInSight() && (keep || isWorkingWithKeys());
    if (!stays && !content.contains(document.activeElement)) {
      if (!content.hasAttribute('tabindex')) {
        content.tabIndex = -1;
        content.style.outline = 'none';
      }
      content.focus({ preventScroll: true });
    }
    if (announcer) announcer.textContent = document.title;
  });
}

/** Adds the live region early, as screen readers miss the text that one is born with. */
export function startEffects() {
  announcer = document.body.appendChild(document.createElement('div'));
  announcer.id = 'typed-router-announcer';
  announcer.setAttribute('aria-live', 'polite');
  announcer.style.cssText = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
}
