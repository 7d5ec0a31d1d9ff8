// Tells the server that a value has reached a component which the user may have changed while it was on its way.

/** A lazy field holds its text back for a while, and Flow looks idle meanwhile. */
const LAZY_MS = 1000;
const POLL_MS = 10;

/**
 * Returns the function that the server calls for such a value.
 * @param {() => boolean} isBusy
 */
export function watchCrossings(isBusy) {
  /**
   * The user's actions that the server may not have answered yet, each as the elements that it has gone through.
   * @type {Set<EventTarget[]>}
   */
  const unanswered = new Set();

  /**
   * The user's last action, if it was to type while a request was on its way.
   * @type {{ action: EventTarget[], input: HTMLInputElement, text: string } | undefined}
   */
  let typed;

  /** @param {EventTarget[]} action */
  const forgetWhenIdle = (action) => (isBusy() ? setTimeout(forgetWhenIdle, POLL_MS, action) : unanswered.delete(action));

  for (const type of ['click', 'keydown', 'input', 'change', 'popstate']) {
    addEventListener(
      type,
      (event) => {
        const action = event.composedPath();
        const input = /** @type {HTMLInputElement} */ (action[0]);
        typed = event instanceof InputEvent && isBusy() ? { action, input, text: input.value } : undefined;
        unanswered.add(action);
        setTimeout(forgetWhenIdle, type === 'input' ? LAZY_MS : POLL_MS, action);
      },
      true,
    );
  }
  return (/** @type {Element} */ element) => {
    // What a lazy field has not sent yet, the server cannot send back. So it is typed again.
    if (typed && unanswered.has(typed.action) && typed.action.includes(element)) {
      typed.input.value = typed.text;
      typed.input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    }
    // An event also makes Flow send what a lazy field is still holding back.
    if ([...unanswered].some((action) => action.includes(element))) element.dispatchEvent(new Event('typed-shown'));
  };
}
