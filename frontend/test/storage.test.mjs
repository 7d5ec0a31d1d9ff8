import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Tab } from './tab.mjs';

test('a value outlives the document, under a name with the prefix', (t) => {
  const tab = new Tab(t);
  tab.script.remember('fragment', '#notes');
  tab.load();

  assert.equal(tab.script.recall('fragment'), '#notes');
  assert.deepEqual(tab.storage, { 'typed-router-fragment': '"#notes"' });
});

for (const storage of ['forbidden', 'full']) {
  test(`${storage} storage keeps nothing, and throws nothing`, (t) => {
    const tab = new Tab(t, { storage });
    tab.script.remember('fragment', '#notes');

    assert.equal(tab.script.recall('fragment'), undefined);
  });
}

test('text that is no JSON counts as nothing', (t) => {
  const tab = new Tab(t);
  tab.storage['typed-router-fragment'] = '{';

  assert.equal(tab.script.recall('fragment'), undefined);
});
