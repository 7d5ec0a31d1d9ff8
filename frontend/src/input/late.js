// Flow drops input for an element that the server has detached, or put behind a modal, by the time it comes. This sends it again.

/** @typedef {Element & { value?: unknown, checked?: unknown, inputElement?: HTMLInputElement }} Field */

/**
 * Returns the function that the server calls at the end of each response and push.
 * @param {string} appId
 * @param {FlowClient} client
 * @param {() => boolean} isBusy
 */
export function watchLateInput(appId, client, isBusy) {
  let watching = false;
  /** The number of the last request that the server is known to have handled. */
  let handled = 0;
  /** While the server has yet to handle this request, a form may come back in place of the page, which could not keep text as well. */
  let returnsWith = -1;
  /**
   * The fields that have changed, each with the first request that can have its value: if it sends each key, and if it waits to be left.
   * @type {Map<Field, { id: number, typed: number, committed: number }>}
   */
  const changed = new Map();

  /**
   * The fields whose values have met a modal, each with its id. The server takes them once that has closed.
   * @type {Map<Field, number>}
   */
  const behindModal = new Map();

  /**
   * The texts that are being sent again, by their fields' ids, each with the last request that can carry it.
   * @type {Map<number, { text: string, until: number }>}
   */
  const underWay = new Map();

  /** The server can show a field again before it has that field's text. The new element then gets the text as if it were typed. */
  function retype() {
    for (const [id, { text, until }] of underWay) {
      const input = /** @type {Field | null} */ (client.getByNodeId(id))?.inputElement;
      if (input?.isConnected || handled > until) underWay.delete(id);
      if (input?.isConnected && handled <= until && input.value !== text) {
        input.value = text;
        for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
      }
    }
  }

  /** @param {Event} event */
  function note(event) {
    for (const field of watching ? /** @type {Field[]} */ (event.composedPath()) : []) {
      // A Vaadin field's own input is not known to the server, so the first that is known is the field. A radio button's is its group.
      const id = changed.get(field)?.id ?? (field instanceof Element && field.localName !== 'vaadin-radio-button' ? client.getNodeId(field) : -1);
      if (id > 0) {
        const next = handled + (isBusy() ? 2 : 1);
        const earlier = changed.get(field);
        const commits = event.type === 'change';
        changed.set(field, { id, typed: commits && earlier?.committed === Infinity ? earlier.typed : next, committed: commits ? next : Infinity });
        return;
      }
    }
  }
  for (const type of ['input', 'change']) addEventListener(type, note, true);
  addEventListener('beforeinput', (event) => watching && handled < returnsWith && event.preventDefault(), true);

  /**
   * @param {number} request the last that the server has handled
   * @param {boolean} watch whether it wants to hear of such input from now on
   * @param {boolean} mayReturn whether that could bring a form back
   * @param {boolean} modal whether the server ignores what is outside a modal
   */
  function answered(request, watch, mayReturn, modal) {
    handled = request;
    retype();
    const lost = new URLSearchParams();
    /** @type {(field: Field, id: number, kind: string) => void} */
    const add = (field, id, kind) => {
      if (field.localName === 'vaadin-checkbox' || field.matches('[type=checkbox]')) lost.set(`checked${id}`, `${field.checked}`);
      else if (typeof field.value === 'string') lost.set(kind + id, field.value);
    };
    for (const [field, { id, typed, committed }] of changed) {
      const [late, unsent] = [handled < typed, handled < committed];
      if (late || unsent) {
        if (!field.isConnected) {
          add(field, id, late ? 'late' : 'unsent');
          if (late && field.inputElement && field.inputElement.value === field.value) underWay.set(id, { text: field.inputElement.value, until: handled + 2 });
        } else if (modal) behindModal.set(field, id);
      }
      if (!field.isConnected || !(late || unsent)) changed.delete(field);
    }
    for (const [field, id] of modal ? [] : behindModal) {
      if (field.isConnected) add(field, id, 'late');
      behindModal.delete(field);
    }
    watching = watch;
    if (`${lost}`) {
      returnsWith = mayReturn ? handled + 1 : -1;
      document.body.dispatchEvent(new CustomEvent('typed-router-late', { detail: `${lost}&app=${encodeURIComponent(appId)}` }));
    }
  }
  return answered;
}
