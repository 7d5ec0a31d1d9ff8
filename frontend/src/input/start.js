// Looks after the user's input: what crosses an answer of the server's, and what outlives the session.
import { watchCrossings } from './crossings.js';
import { watchLateInput } from './late.js';
import { notice } from './notice.js';
import { watchSession } from './session.js';

/** @param {string} appId */
function connect(appId) {
  const { clients } = window.Vaadin.Flow;
  const client = clients[appId.replace(/-\d+$/, '')] ?? clients[appId];
  const isBusy = () => (client.flowIsBusy ?? client.isActive)();
  const texts = { close: '', ended: '', goOn: '' };
  watchSession(client, texts);
  return {
    shown: watchCrossings(isBusy),
    answered: watchLateInput(appId, client, isBusy),
    /** @type {(kind: string, text: string | null) => void} */
    notice: (kind, text) => notice(kind, text, texts.close),
    /** @type {(close: string, ended: string, goOn: string) => void} */
    setTexts: (close, ended, goOn) => void Object.assign(texts, { close, ended, goOn }),
  };
}

/** @type {Record<string, ReturnType<typeof connect>>} */
const apps = {};

/** @type {any} */ (window.Vaadin).TypedRouterInput ??= (/** @type {string} */ appId) => (apps[appId] ??= connect(appId));
