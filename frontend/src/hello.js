// Tells the server what Flow's own navigation request leaves out: the query as it was written, the fragment and the state.
import { decode, isSameDocument, repair, send, shared, storedEntry, toAppUrl } from './channel.js';
import { clientRoutes } from './client-routes.js';
import { isWorking } from './history.js';
import { stopNoting } from './listeners.js';
import { language, load } from './login.js';
import { addsPrefixes, currentPrefix, withoutPrefix } from './prefixes.js';
import { recall } from './storage.js';
import { isChangingHands, noteFlowNavigation } from './takeover.js';

/**
 * Returns the path that Flow's client is asking for, as the address bar has it.
 * @param {Record<string, string>} data
 */
function pathOf(data) {
  const path = `/${data.route.replace(/^\/+/, '')}`;
  const here = toAppUrl().split(/[?#]/)[0];
  if (decode(here) !== path) return path;
  // Early releases of 24.9 decode it, and then take these characters for delimiters, decode them again or trim them.
  if (/%(2[35f]|3f)|^\/%20|%20$/i.test(here)) data.route = here.slice(1);
  return here;
}

/** @param {Record<string, string>} data */
function greet(data) {
  data.query = repair(data.query);
  // The document came with a route's title, which Flow has taken for the application's own.
  data.appShellTitle = document.head.dataset.shellTitle ?? data.appShellTitle;
  const address = `${pathOf(data)}${data.query && '?'}${data.query}`;
  // The server takes a RouterLink's URL for a routed one.
  const url = data.trigger === 'link' && currentPrefix() ? withoutPrefix(address) : address;
  if (data.trigger !== 'link' || currentPrefix()) data.route = data.route[0] === '/' ? withoutPrefix(data.route) : withoutPrefix(`/${data.route}`).slice(1);
  const byLink = data.trigger === 'link' || data.trigger === 'client';
  const exact = !byLink && url === toAppUrl().split('#')[0].replace(/\?$/, '');
  if (exact) send('HELLO', { url: toAppUrl(), entry: storedEntry(), exact });
  else send('HELLO', { url: byLink && isSameDocument(shared.clicked, url) ? shared.clicked : url, index: shared.index + +byLink });
}

/** @param {string} appId */
export function connect(appId) {
  shared.connected = true;
  stopNoting();
  const client = window.Vaadin.Flow.clients[appId];
  const { isActive, sendEventMessage } = client;
  shared.flowIsBusy = client.flowIsBusy = isActive;
  let started = false;
  // Test tools wait for this, and should wait for the history too. Flow itself waits for it before its first navigation.
  client.isActive = () => isActive() || (started && (isWorking() || isChangingHands()));
  client.sendEventMessage = (node, name, data) => {
    if (name === 'ui-navigate') {
      if (!started) send('ARRIVAL', { type: load?.type, redirected: !!load?.redirectCount, language, prefixes: addsPrefixes(), drafts: !!recall('drafts'), routes: clientRoutes().join('\n') });
      started = true;
      noteFlowNavigation();
      greet(data);
    }
    sendEventMessage(node, name, data);
  };
}
