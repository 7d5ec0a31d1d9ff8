// Flow drops input for an element that the server has detached by the time it comes. This sends it again.

/** @typedef {Element & { value?: unknown, checked?: unknown }} Field */

/**
 * Returns the function that the server calls at the end of each response, with whether it wants to hear of such input from now on.
 * @param {string} appId
 * @param {FlowClient} client
 * @param {() => boolean} isBusy
 */
export function watchLateInput(appId, client, isBusy) {
  let watching = false;
  /**
   * The fields that have changed. One is late if the request that is on its way had left by then, and unsent until it commits its text.
   * @type {Map<Field, { id: number, late: boolean, unsent: boolean }>}
   */
  const changed = new Map();

  /** @param {Event} event */
  function note(event) {
    for (const field of watching ? /** @type {Field[]} */ (event.composedPath()) : []) {
      // A Vaadin field's own input is not known to the server, so the first that is known is the field.
      const id = changed.get(field)?.id ?? (field instanceof Element ? client.getNodeId(field) : -1);
      if (id > 0) {
        changed.set(field, { id, late: isBusy() || !!changed.get(field)?.late, unsent: event.type === 'input' });
        return;
      }
    }
  }
  for (const type of ['input', 'change']) addEventListener(type, note, true);

  return (/** @type {boolean} */ watch) => {
    watching = watch;
    const lost = new URLSearchParams();
    for (const [field, entry] of changed) {
      const { id, late, unsent } = entry;
      if (!field.isConnected && field.localName.includes('checkbox')) {
        if (late) lost.set(`checked${id}`, `${field.checked}`);
      } else if (!field.isConnected && typeof field.value === 'string' && (late || unsent)) {
        lost.set(`${late ? 'late' : 'unsent'}${id}`, field.value);
      }
      entry.late = false;
      if (!field.isConnected || !unsent) changed.delete(field);
    }
    if (`${lost}`) document.body.dispatchEvent(new CustomEvent('typed-router-late', { detail: `${lost}&app=${encodeURIComponent(appId)}` }));
  };
}
