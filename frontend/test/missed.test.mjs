import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Tab } from './tab.mjs';

function withWaitingWrite(t, options) {
  const tab = new Tab(t, options);
  tab.replace('/');
  tab.push('/list');
  tab.replace('/list?q=lamp', { delay: 300 });
  return tab;
}

for (const storage of ['working', 'forbidden', 'full']) {
  test(`a write that Back has overtaken is made on return, with ${storage} storage`, (t) => {
    const tab = withWaitingWrite(t, { storage });
    tab.go(-1);
    tab.wait(300);
    assert.deepEqual(tab.urls, ['/', '/list']);

    tab.go(1);
    assert.deepEqual(tab.urls, ['/', '/list?q=lamp']);
    assert.equal(tab.messages.at(-1).url, '/list?q=lamp');
  });

  test(`a write that a reload has overtaken ${storage === 'working' ? 'is made' : 'is lost quietly'}, with ${storage} storage`, (t) => {
    const tab = withWaitingWrite(t, { storage });
    tab.script.keepUnwritten();
    tab.load();
    tab.script.writeMissed();

    assert.deepEqual(tab.urls, ['/', storage === 'working' ? '/list?q=lamp' : '/list']);
  });
}

test('only the last 20 are kept, and each is given out once', (t) => {
  const tab = new Tab(t);
  for (let i = 0; i <= 20; i++) tab.script.keepMissed(`key${i}`, { href: `/${i}`, entry: '' });
  tab.load();

  assert.deepEqual(['key0', 'key1', 'key20', 'key1'].map((key) => tab.script.takeMissed(key)?.href), [undefined, '/1', '/20', undefined]);
});
