import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';

const ITEM = 'typed-router-drafts';
const HOUR = 60 * 60 * 1000;
const SCRIPT = buildSync({
  entryPoints: [fileURLToPath(new URL('../src/drafts/keeper.js', import.meta.url))],
  bundle: true,
  format: 'iife',
  globalName: 'keeper',
  write: false,
}).outputFiles[0].text;

/** A tab whose storage, cookie and clock outlive its documents. */
class Tab {
  storage = {};
  cookie = 'app=first';
  now = 1000;
  offers = [];

  load(user = 'ann') {
    const tab = this;
    const document = {
      get cookie() {
        return tab.cookie;
      },
      set cookie(text) {
        if (!tab.refusesCookies) tab.cookie = text.includes('max-age=0') ? '' : text.split(';')[0];
      },
    };
    const page = { document, URLSearchParams, location: {}, Date: { now: () => this.now }, setTimeout: (run, _, id) => run(id) };
    page.CustomEvent = function (_, { detail }) {
      this.detail = detail;
    };
    Object.defineProperty(page, 'sessionStorage', { get: () => this.storage ?? assert.fail('forbidden') });
    this.keeper = runInNewContext(`${SCRIPT}; keeper`, page);
    this.keeper.identify('app', user);
    return this;
  }

  open(id = 'form', more = '') {
    this.keeper.keep({ dispatchEvent: (event) => this.offers.push(event.detail) }, `id=${id}&record=r&was.name=w&base.name=Ann&base.note=${more}`);
    return this;
  }

  /** Returns whether the field has taken the text. */
  type(value, key = 'name', id = 'form') {
    let taken = true;
    const event = { composedPath: () => [{}, { dataset: { draft: `${id} value ${key}` }, value, querySelectorAll: () => [] }], preventDefault: () => (taken = false) };
    this.keeper.noteInput({ ...event, type: 'beforeinput' });
    if (taken) this.keeper.noteInput({ ...event, type: 'input' });
    return taken;
  }

  get drafts() {
    return JSON.parse(this.storage[ITEM] ?? '{}').drafts ?? {};
  }
}

const FORMAT_1 =
  '{"format":1,"drafts":{"form":{"app":"app","login":"first","user":"ann","at":1000,"record":"r","fields":{"name":{"was":"w","is":["Anna"]},"tags":{"was":"t","is":["a","b"]}}}}}';

test('a draft is written in format 1', () => {
  const tab = new Tab().load().open('form', '&changed=tags&was.tags=t&is.tags=a&is.tags=b');
  tab.type('Anna');
  assert.equal(tab.storage[ITEM], FORMAT_1);
});

test('a draft of format 1 is offered whole, and is safe from typing and leaving until the server has taken it', () => {
  const tab = new Tab();
  tab.storage[ITEM] = FORMAT_1;
  tab.load().open();
  assert.deepEqual(tab.offers, ['id=form&record=r&changed=name&was.name=w&is.name=Anna&changed=tags&was.tags=t&is.tags=a&is.tags=b']);
  assert.equal(tab.type('Annx'), false);
  tab.keeper.drop('form');
  assert.equal(tab.storage[ITEM], FORMAT_1);
  assert.equal(tab.open('form', '&taken').type('Annx'), true);
});

test('a draft lasts eight hours from its last change, which bringing it back is not', () => {
  const tab = new Tab().load().open();
  tab.type('Anna');
  tab.now += 8 * HOUR - 1;
  tab.load().open().open('form', '&taken&changed=name&is.name=Anna');
  assert.equal(tab.offers.length, 1);
  tab.now += 1;
  tab.load();
  assert.deepEqual(tab.storage, {});
});

test('a field that is too large is left out, and the others are kept', () => {
  const tab = new Tab().load().open();
  tab.type('Anna');
  tab.type('x'.repeat(200_000), 'note');
  assert.deepEqual(Object.keys(tab.drafts.form.fields), ['name']);
});

for (const [count, length, kept] of [[60, 1, 50], [8, 190_000, 5]]) {
  test(`of ${count} drafts of ${length} characters the newest ${kept} are kept`, () => {
    const tab = new Tab().load();
    for (let i = 0; i < count; i++, tab.now++) tab.open(`f${i}`).type('x'.repeat(length), 'name', `f${i}`);
    assert.equal(Object.keys(tab.drafts).length, kept);
    assert.ok(tab.drafts[`f${count - 1}`]);
  });
}

test('a logout ends the drafts of its own application only, and a later login does not revive an open form', () => {
  const tab = new Tab();
  tab.storage[ITEM] = FORMAT_1.replace('"form":{"app":"app"', '"foreign":{"app":"other"');
  tab.load().open().type('Anna');
  tab.keeper.logOut();
  tab.cookie = 'app=second';
  tab.type('Annie');
  assert.deepEqual(Object.keys(tab.drafts), ['foreign']);
});

test('with no cookie, by which a logout could be heard, nothing is stored', () => {
  const tab = Object.assign(new Tab(), { cookie: '', refusesCookies: true });
  tab.load().open().type('Anna');
  assert.deepEqual(tab.storage, {});
});

for (const stored of ['{', 'null', '{"format":2,"drafts":{"form":{}}}', '{"format":1,"drafts":{"form":null}}']) {
  test(`${stored} counts as no draft`, () => {
    const tab = new Tab();
    tab.storage[ITEM] = stored;
    assert.equal(tab.load().open().type('Anna'), true);
    assert.deepEqual(tab.offers, []);
  });
}

test('forbidden storage throws nothing and holds no typing up', () => {
  const tab = Object.assign(new Tab(), { storage: undefined });
  assert.equal(tab.load().open().type('Anna'), true);
});
