// The drafts of a tab, in one item of its sessionStorage. docs/architecture.md describes the format.
import { recall, remember } from '../storage.js';

const FORMAT = 1;
const LIFETIME_MS = 8 * 60 * 60 * 1000;

/** In characters of JSON. Browsers give an origin five million, most of which is left to the application. */
const MAX_DRAFT = 200_000;
const MAX_ALL = 1_000_000;
const MAX_COUNT = 50;

/**
 * @typedef {Record<string, { was: string, is: string[] }>} Fields the changed ones, each with a hash of its value in the record
 * @typedef {{ app: string, login: string, user: string, at: number, record: string, fields: Fields }} Draft
 */

/** @returns {Record<string, Draft>} by id, without those that have expired */
export function readDrafts() {
  const stored = recall('drafts');
  const all = Object.entries((stored?.format === FORMAT && stored.drafts) || {});
  return Object.fromEntries(all.filter(([, draft]) => draft?.fields && Math.abs(Date.now() - draft.at) < LIFETIME_MS));
}

const size = (/** @type {unknown} */ value) => JSON.stringify(value).length;

/**
 * Leaves out the largest fields until the rest fit.
 * @param {Fields} fields
 */
export function bounded(fields) {
  const kept = Object.entries(fields).sort((one, other) => size(one) - size(other));
  while (size(kept) > MAX_DRAFT) kept.pop();
  return Object.fromEntries(kept.sort());
}

/**
 * Stores the drafts, or as many of the newest as fit.
 * @param {Record<string, Draft>} drafts
 */
export function writeDrafts(drafts) {
  const kept = Object.entries(drafts)
    .sort(([, one], [, other]) => other.at - one.at)
    .slice(0, MAX_COUNT);
  while (size(kept) > MAX_ALL) kept.pop();
  if (kept.length) return remember('drafts', { format: FORMAT, drafts: Object.fromEntries(kept) });
  try {
    delete sessionStorage['typed-router-drafts'];
  } catch {
    // Storage is forbidden.
  }
}
