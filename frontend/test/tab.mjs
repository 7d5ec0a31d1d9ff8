// A browser tab with just enough in it for the script: a history, session storage, events and a clock that the test moves.
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';

export const BASE = 'https://app.test/shop/';

const MODULES = ['channel', 'entries', 'history', 'links', 'missed', 'position', 'scroll', 'storage'];

/** Bundled, so that each document gets modules of its own. */
const SCRIPT = buildSync({
  stdin: {
    contents: MODULES.map((name) => `export * from './${name}.js';`).join('\n'),
    resolveDir: fileURLToPath(new URL('../src/', import.meta.url)),
  },
  bundle: true,
  format: 'iife',
  globalName: 'script',
  write: false,
}).outputFiles[0].text;

class Anchor {
  constructor(attributes) {
    this.attributes = { ...attributes };
    this.target = attributes.target ?? '';
    this.href = new URL(attributes.href, BASE).href;
    this.hash = new URL(this.href).hash;
  }

  getAttribute = (name) => this.attributes[name] ?? null;
  hasAttribute = (name) => name in this.attributes;
  setAttribute = (name, value) => (this.attributes[name] = value);
  matches = (selectors) => selectors.split(',').some((selector) => this.hasAttribute(selector.slice(1, -1)));
  closest = () => null;
  getRootNode = () => ({});
}

export class Tab {
  entries = [{ href: BASE, state: null }];
  at = 0;
  /** How often the script has called the History API. */
  writes = 0;
  /** What the script has sent to the server. */
  messages = [];
  storage = {};
  scroller = {
    scrollLeft: 0,
    scrollTop: 0,
    scrollTo({ top }) {
      this.scrollTop = top;
    },
  };
  #now = 0;
  #test;
  #vendor;

  /** `storage` is 'forbidden' or 'full' for a browser whose storage is. */
  constructor(test, { vendor = 'Google Inc.', storage } = {}) {
    this.#test = test;
    this.#vendor = vendor;
    this.storageIs = storage;
    test.mock.timers.enable();
    this.load();
  }

  /** Loads the document, or loads it again. The history and the storage stay. */
  load() {
    const tab = this;
    const url = () => new URL(this.entries[this.at].href);
    const fail = (name) => {
      throw new DOMException('No storage', name);
    };
    const window = {
      URL,
      URLSearchParams,
      HTMLAnchorElement: Anchor,
      CustomEvent: class {
        constructor(type, { detail }) {
          Object.assign(this, { type, detail });
        }
      },
      HashChangeEvent: class {},
      Date: { now: () => this.#now },
      Vaadin: { Flow: {} },
      navigator: { vendor: this.#vendor },
      performance: { getEntriesByType: () => [] },
      setTimeout: (step, delay) => setTimeout(step, delay),
      clearTimeout: (timer) => timer && clearTimeout(timer),
      addEventListener() {},
      dispatchEvent() {},
      get location() {
        return url();
      },
      get sessionStorage() {
        if (tab.storageIs === 'forbidden') fail('SecurityError');
        return tab.storageIs === 'full' ? new Proxy(tab.storage, { set: () => fail('QuotaExceededError') }) : tab.storage;
      },
      history: {
        get state() {
          return tab.entries[tab.at].state;
        },
        get length() {
          return tab.entries.length;
        },
        pushState: (state, unused, href) => this.#write(++this.at, Infinity, state, href),
        replaceState: (state, unused, href) => this.#write(this.at, 1, state, href),
      },
      document: {
        baseURI: BASE,
        head: { dataset: {} },
        title: '',
        scrollingElement: this.scroller,
        body: { dispatchEvent: ({ detail }) => this.messages.push(Object.fromEntries(new URLSearchParams(detail))) },
        querySelector: () => null,
        querySelectorAll: () => [],
      },
    };
    window.window = window;
    this.script = runInNewContext(`${SCRIPT}; script`, window);
    this.script.startScroll();
    this.script.readIndex(0);
    this.script.shared.active = true;
  }

  #write(at, replaced, state, href) {
    this.writes++;
    this.entries.splice(at, replaced, { href, state: JSON.parse(JSON.stringify(state)) });
  }

  /** The entries' URLs, as the server knows them. */
  get urls() {
    return this.entries.map(({ href }) => href.slice(BASE.length - 1));
  }

  push(url, { delay, ...more } = {}) {
    this.script.write({ push: true, href: this.script.toHref(url), entry: 'v=1', ...more }, delay);
  }

  replace(url, { delay, ...more } = {}) {
    this.script.write({ push: false, href: this.script.toHref(url), entry: 'v=1', ...more }, delay);
  }

  /** Presses Back or Forward. */
  go(steps) {
    this.at += steps;
    this.script.onPopState();
  }

  /** Clicks a link that has these attributes, and returns whether the script has taken the click from the browser. */
  click(attributes, keys = {}) {
    const anchor = new Anchor(attributes);
    let taken = false;
    this.script.onClick({ button: 0, target: anchor, composedPath: () => [anchor], preventDefault: () => (taken = true), ...keys });
    return taken;
  }

  wait(millis) {
    for (let i = 0; i < millis; i++) {
      this.#now++;
      this.#test.mock.timers.tick(1);
    }
  }
}
