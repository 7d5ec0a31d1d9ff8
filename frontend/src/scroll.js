// Saves and restores scroll positions, by history entry, by kept view and by remembered search.
import { decode } from './channel.js';
import { recall, remember } from './storage.js';

/** @typedef {Record<string, number[]>} Positions */

const MAX_SAVED = 60;
const PATIENCE_MS = 2000;

/** @type {Map<string, Positions>} */
let saved = new Map();
/** Counts attempts, so that a newer one, or the user, can stop one that is still waiting for content. */
let attempt = 0;

export function startScroll() {
  saved = new Map(recall('scroll'));
  for (const type of ['wheel', 'touchmove', 'keydown', 'pointerdown']) {
    addEventListener(type, () => attempt++, { capture: true, passive: true });
  }
}

export const storeScroll = () => saved.size && remember('scroll', [...saved]);

/** Returns every scroller that can be found again in a new DOM, by a name. */
function scrollers() {
  const layout = document.querySelector('vaadin-app-layout');
  /** @type {Record<string, Element | null | undefined>} */
  const all = { window: document.scrollingElement, layout, content: layout?.shadowRoot?.querySelector('[content]') };
  /** @type {(element: Element, name: string, deep?: boolean) => void} */
  const add = (element, name, deep) => {
    // A grid scrolls a table in its shadow root, and its children are only recycled cells.
    const table = /** @type {HTMLElement} */ (element).$?.table;
    all[name] = table ?? element;
    if (deep && !table) [...element.children].forEach((child, i) => add(child, `${name}/${i}`, true));
  };
  for (const marked of document.querySelectorAll('[data-scroll-key]')) add(marked, `#${marked.getAttribute('data-scroll-key')}`);
  for (const kept of keptViews()) add(kept, keptName(kept), true);
  return all;
}

const keptViews = () => [...document.querySelectorAll('[data-kept]')];
const keptName = (/** @type {Element} */ view) => `@${view.getAttribute('data-kept')}`;
const listNames = () => [...document.querySelectorAll('[data-recall]')].map((list) => `?${list.getAttribute('data-recall')}`);

/** @param {string} key the entry's */
export function saveScroll(key) {
  /** @type {Positions} */
  const positions = {};
  for (const [name, element] of Object.entries(scrollers())) {
    if (element && (name[0] !== '@' || element.scrollTop || element.scrollLeft)) {
      positions[name] = [element.scrollLeft, element.scrollTop];
    }
  }
  for (const name of [...keptViews().map(keptName), ...listNames(), key]) {
    saved.delete(name);
    saved.set(name, positions);
  }
  saved = new Map([...saved].slice(-MAX_SAVED));
}

/**
 * Runs a step each frame until it succeeds, as content such as a lazy grid's arrives after the page.
 * @param {() => unknown} step
 */
function persist(step) {
  const mine = ++attempt;
  const end = Date.now() + PATIENCE_MS;
  const run = () => {
    if (mine === attempt && !step() && Date.now() < end) requestAnimationFrame(run);
  };
  run();
}

function fragmentTarget() {
  const id = location.hash.slice(1);
  return document.getElementById(id) ?? document.getElementById(decode(id));
}

/**
 * @param {string} how a name from BrowserCommand.Scroll
 * @param {string} key the entry's
 * @param {Element | null} content the outermost view that has changed
 */
export function scroll(how, key, content) {
  const kept = keptViews().filter((view) => content?.contains(view));
  const names = how === 'RESTORE' || how === 'SAVED' ? [key] : how === 'KEPT' ? kept.map(keptName) : how === 'RECALLED' ? listNames() : [];
  const positions = names.map((name) => saved.get(name)).pop();
  if (positions) {
    persist(() => {
      const all = scrollers();
      const missed = Object.entries(positions).filter(([name, [left, top]]) => {
        all[name]?.scrollTo({ left, top, behavior: 'instant' });
        return Math.abs((all[name]?.scrollTop ?? 0) - top) > 1;
      });
      return !missed.length;
    });
    return;
  }
  if (how === 'SAVED') return;
  if (how !== 'FRAGMENT') {
    // Through slots and shadow roots, which is where AppLayout and Scroller scroll.
    for (let up = content; up; up = up.assignedSlot ?? up.parentElement ?? /** @type {any} */ (up.parentNode)?.host) {
      up.scrollTo({ left: 0, top: 0, behavior: 'instant' });
    }
  }
  persist(() => {
    const target = fragmentTarget();
    target?.scrollIntoView();
    return target || !location.hash;
  });
}
