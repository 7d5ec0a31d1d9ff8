import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Tab } from './tab.mjs';

for (const [name, link, message] of [
  ['a plain link', { href: 'items/7?tab=2' }, { kind: 'LINK', url: '/items/7?tab=2' }],
  ['a link to its own window', { href: 'items', target: '_SELF' }, { kind: 'LINK', url: '/items' }],
  ['a bare fragment, which stays on the page', { href: '#notes' }, { kind: 'LINK', url: '/list#notes' }],
  ["a link of the router's", { href: 'items', 'data-typed-link': '4' }, { kind: 'FOLLOW', url: undefined }],
]) {
  test(`the server hears of ${name}`, (t) => {
    const tab = new Tab(t);
    tab.replace('/list');

    assert.equal(tab.click(link), true);
    assert.deepEqual(tab.messages.map(({ kind, url }) => ({ kind, url })), [message]);
  });
}

for (const [name, link, keys] of [
  ['Ctrl', {}, { ctrlKey: true }],
  ['Command', {}, { metaKey: true }],
  ['Shift', {}, { shiftKey: true }],
  ['Alt', {}, { altKey: true }],
  ['the middle button', {}, { button: 1 }],
  ['a default that other code has prevented', {}, { defaultPrevented: true }],
  ['another target', { target: '_blank' }],
  ['download', { download: '' }],
  ['router-ignore', { 'router-ignore': '' }],
  ['another host', { href: 'https://other.test/shop/items' }],
  ["a path that only begins like the application's", { href: '/shopping' }],
]) {
  test(`a click with ${name} is left to the browser`, (t) => {
    const tab = new Tab(t);

    assert.equal(tab.click({ href: 'items', 'data-typed-link': '4', ...link }, keys), false);
    assert.deepEqual(tab.messages, []);
  });
}

for (const [outcome, answer, urls] of [
  ['gets no answer puts its target in the address bar, for the reload to load', false, ['/', '/items']],
  ['is answered leaves the address to the server', true, ['/']],
]) {
  test(`a click that ${outcome}`, (t) => {
    const tab = new Tab(t);
    tab.click({ href: 'items' });
    tab.wait(1000);
    assert.deepEqual(tab.urls, ['/']);

    tab.script.shared.flowIsBusy = () => false;
    if (answer) tab.script.endClicks(false);
    tab.wait(200);
    assert.deepEqual(tab.urls, urls);
  });
}
