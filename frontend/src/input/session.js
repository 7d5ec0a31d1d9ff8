// When the session has ended, Flow stops and loads the page again. A user who stays at the browser's prompt is left with a dead page.
import { notice } from './notice.js';

/**
 * Says so on such a page, and lets its links load new documents.
 * @param {FlowClient} client
 * @param {{ ended: string, goOn: string }} texts on another site's page they are empty, as Flow does not reload that
 */
export function watchSession(client, texts) {
  let ended = false;

  /** Flow's heartbeat is refused if the session has ended, and not found if the user has another by now. */
  async function check() {
    const answer = await fetch(`?v-r=heartbeat&v-uiId=${client.getUIId()}`, { method: 'POST', redirect: 'manual' }).catch(() => {});
    if (answer && (answer.type === 'opaqueredirect' || [401, 403, 404].includes(answer.status))) {
      ended = true;
      notice('session', texts.ended, texts.goOn, () => {
        window.Vaadin.TypedRouter.blockUnload(false);
        location.reload();
      });
    }
  }

  // The timer runs once the prompt has been answered, if the page is still there.
  addEventListener('beforeunload', (event) => setTimeout(() => event.defaultPrevented && texts.ended && check()));
  addEventListener('click', (event) => ended && event.composedPath().some((node) => node instanceof HTMLAnchorElement) && event.stopImmediatePropagation(), true);
}
