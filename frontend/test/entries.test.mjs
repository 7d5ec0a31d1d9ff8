import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Tab } from './tab.mjs';

const own = (tab) => tab.entries[tab.at].state.typedRouter;

test('a push makes an entry with the next number and a key of its own, and a replace keeps both', (t) => {
  const tab = new Tab(t);
  tab.push('/a');
  const first = own(tab).key;
  tab.push('/b');
  const second = own(tab).key;
  tab.replace('/b?page=2', { entry: 'v=1&state=x' });

  assert.deepEqual(tab.urls, ['/', '/a', '/b?page=2']);
  assert.notEqual(second, first);
  assert.deepEqual(tab.entries[2].state, { idx: 2, typedRouter: { entry: 'v=1&state=x', key: second } });
});

test("a replace keeps what other code has stored in the entry, and a push does not copy it", (t) => {
  const tab = new Tab(t);
  tab.entries[0].state = { theirs: 7 };
  tab.replace('/a');
  tab.push('/b');

  assert.deepEqual(tab.entries.map(({ state }) => state.theirs), [7, undefined]);
});

test('a replace that changes nothing does not call the browser', (t) => {
  const tab = new Tab(t);
  tab.replace('/a');
  tab.replace('/a');

  assert.equal(tab.writes, 1);
});

test('debounced writes become one, a delay after the last', (t) => {
  const tab = new Tab(t);
  tab.push('/?q=l', { delay: 300 });
  tab.wait(200);
  tab.push('/?q=lamp', { delay: 300 });
  tab.wait(299);
  assert.deepEqual(tab.urls, ['/']);

  tab.wait(1);
  assert.deepEqual(tab.urls, ['/', '/?q=lamp']);
});

for (const [kind, urls] of [
  ['push', ['/', '/?q=lamp', '/next']],
  ['replace', ['/?q=lamp', '/next']],
]) {
  test(`a push completes the debounced ${kind} before it`, (t) => {
    const tab = new Tab(t);
    tab[kind]('/?q=lamp', { delay: 300 });
    tab.push('/next');

    assert.deepEqual(tab.urls, urls);
  });
}

for (const [vendor, burst, gap, window] of [
  ['Google Inc.', 150, 250, 10_000],
  ['Apple Computer, Inc.', 60, 1000, 30_000],
]) {
  test(`writes stay under the rate limit of ${vendor}, and the last is not lost`, (t) => {
    const tab = new Tab(t, { vendor });
    for (let i = 1; i <= 500; i++) tab.replace(`/?n=${i}`);
    tab.wait(gap - 1);
    assert.deepEqual(tab.urls, [`/?n=${burst}`]);

    tab.wait(1);
    assert.deepEqual(tab.urls, ['/?n=500']);
    assert.equal(tab.writes, burst + 1);

    tab.wait(window);
    tab.replace('/a');
    tab.replace('/b');
    assert.deepEqual(tab.urls, ['/b']);
  });
}

test("a modal's entries remember the entry before the modal", (t) => {
  const tab = new Tab(t);
  tab.push('/list');
  tab.push('/photo/1', { modal: 'OPENS' });
  tab.push('/photo/2', { modal: 'STAYS' });
  tab.push('/about');

  assert.deepEqual(tab.entries.slice(1).map(({ state }) => state.typedRouter.anchor), [undefined, 1, 1, undefined]);
});
