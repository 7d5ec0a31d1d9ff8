import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Tab } from './tab.mjs';

function save(tab, key, top) {
  tab.scroller.scrollTop = top;
  tab.script.saveScroll(key);
}

function restored(tab, key) {
  tab.scroller.scrollTop = 0;
  tab.script.scroll('SAVED', key, null);
  return tab.scroller.scrollTop;
}

test('the 60 positions that were saved last are kept', (t) => {
  const tab = new Tab(t);
  for (let i = 1; i <= 60; i++) save(tab, `key${i}`, i * 10);
  save(tab, 'key1', 15);
  save(tab, 'key61', 610);

  assert.deepEqual(['key1', 'key2', 'key3', 'key61'].map((key) => restored(tab, key)), [15, 0, 30, 610]);
});

for (const [storage, afterReload] of [
  ['working', 400],
  ['forbidden', 0],
  ['full', 0],
]) {
  test(`with ${storage} storage a position is restored, and is ${afterReload} after a reload`, (t) => {
    const tab = new Tab(t, { storage });
    save(tab, 'key', 400);
    assert.equal(restored(tab, 'key'), 400);

    tab.script.storeScroll();
    tab.load();
    assert.equal(restored(tab, 'key'), afterReload);
  });
}
