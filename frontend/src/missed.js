// Writes that came too late: the browser had left their entry. Each is made when the browser is back there.
import { recall, remember } from './storage.js';

const MAX_MISSED = 20;

/** @type {Map<string, {href: string, entry: string}>} */
let missed = new Map(recall('missed'));

/**
 * @param {string} key the entry's
 * @param {{href: string, entry: string}} write
 */
export function keepMissed(key, { href, entry }) {
  if (!key) return;
  missed = new Map([...missed.set(key, { href, entry })].slice(-MAX_MISSED));
  remember('missed', [...missed]);
}

/** @param {string} key the entry's */
export function takeMissed(key) {
  const write = missed.get(key);
  if (missed.delete(key)) remember('missed', [...missed]);
  return write;
}
