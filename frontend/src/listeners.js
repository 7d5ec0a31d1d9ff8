// Finds the popstate listener of Flow's client router, which would undo each move and ask the server a second time.
// No router offers it. It is added while Vaadin's bundle first runs, and a script element says when it has run.

/** @type {EventListener[]} */
export const routerListeners = [];

/**
 * Those that have been added since the last script ran.
 * @type {EventListener[]}
 */
let recent = [];
let noting = true;
const listen = addEventListener;

/** @type {(this: Window, type: string, listener: any, options?: any) => void} */
function note(type, listener, options) {
  if (noting && type === 'popstate') recent.push(listener);
  listen.call(this, type, listener, options);
}

/** @param {Event} event */
function onLoad({ target }) {
  if (!(target instanceof HTMLScriptElement)) return;
  if (target.type === 'module' && target.src.includes('/VAADIN/')) routerListeners.push(...recent);
  recent = [];
}

export function startNoting() {
  window.addEventListener = note;
  document.addEventListener('load', onLoad, true);
}

export function stopNoting() {
  noting = false;
  document.removeEventListener('load', onLoad, true);
  // Another script may have wrapped it since, and then it stays and only passes calls on.
  if (window.addEventListener === note) window.addEventListener = listen;
}
