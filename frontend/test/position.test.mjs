import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BASE, Tab } from './tab.mjs';

function atThirdEntry(t) {
  const tab = new Tab(t);
  tab.replace('/');
  tab.push('/a');
  tab.push('/b');
  return tab;
}

test('each move tells the server its number, its direction and how many came before', (t) => {
  const tab = atThirdEntry(t);
  tab.go(-2);
  tab.go(1);

  assert.deepEqual(
    tab.messages.map(({ kind, url, index, seq }) => [kind, url, index, seq]),
    [
      ['POP', '/', '0', '1'],
      ['POP', '/a', '1', '2'],
    ],
  );
  assert.equal(tab.messages[0].back, 'true');
});

test('a push after Back takes the number of the entry that it drops', (t) => {
  const tab = atThirdEntry(t);
  tab.go(-1);
  tab.push('/c');

  assert.deepEqual(tab.urls, ['/', '/a', '/c']);
  assert.equal(tab.entries[2].state.idx, 2);
});

test('numbering goes on after a reload', (t) => {
  const tab = atThirdEntry(t);
  tab.load();
  tab.push('/c');

  assert.equal(tab.entries[3].state.idx, 3);
});

test('an entry that a typed-in fragment has made is the next one', (t) => {
  const tab = atThirdEntry(t);
  tab.entries.push({ href: `${BASE}b#notes`, state: null });
  tab.go(1);

  assert.deepEqual(tab.messages.map(({ index, back }) => [index, back]), [['3', 'false']]);
});

test('entries that Flow has made without a number are counted', (t) => {
  const tab = atThirdEntry(t);
  tab.entries.push({ href: `${BASE}x`, state: null }, { href: `${BASE}y`, state: null });
  tab.at += 2;
  tab.script.followFlow();
  tab.push('/z');

  assert.equal(tab.entries[5].state.idx, 5);
});
