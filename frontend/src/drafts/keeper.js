// Keeps a draft of each open form. It reads typed text from the fields themselves, so it needs no server once a form is open.
import { currentLogin, endLogin, joinLogin } from './login.js';
import { bounded, readDrafts, writeDrafts } from './store.js';

/** @typedef {HTMLElement & Record<string, unknown>} Field */

/**
 * @typedef {object} Form
 * @property {string} login the cookie's value when it opened
 * @property {boolean} waiting whether the server has yet to take the stored draft, which must stay until then
 * @property {URLSearchParams} state as the server last gave it
 * @property {Map<string, Field>} typed by key, the fields that the user has changed in this page
 */

/** @type {Map<string, Form>} */
const forms = new Map();

/**
 * The typed fields of the form that was last dropped. A new record's form goes on with them under the id that its URL gives it.
 * @type {Field[]}
 */
let orphans = [];

/** The name of the application's cookie. */
let app = '';
let user = '';

/** Deletes the drafts that have expired, those from before a logout, and those of others than the user who has logged in. */
export function sweep() {
  const login = currentLogin(app);
  const isGood = (/** @type {import('./store.js').Draft} */ draft) => draft.app !== app || (draft.login === login && (!user || draft.user === user));
  writeDrafts(Object.fromEntries(Object.entries(readDrafts()).filter(([, draft]) => isGood(draft))));
}

/** Returns the cookie's value, which changes at a logout in any tab. */
export const login = () => currentLogin(app);

/** @type {(name: string, who: string) => void} */
export function identify(name, who) {
  if (who !== user) forms.clear();
  [app, user] = [name, who];
  sweep();
}

export function logOut() {
  endLogin(app);
  sweep();
}

/**
 * Returns the id of a field's form, the name of its property, and its key.
 * @param {Field | undefined} field
 */
const markOf = (field) => field?.dataset.draft?.match(/(\S+) (\S+) (.*)/)?.slice(1) ?? [];

/**
 * Returns a field's text. There is none if the field cannot read what was typed, such as half a date: its empty value is not what the user meant.
 * @param {Field} field
 */
function read(field) {
  const text = `${field[markOf(field)[1]] ?? ''}`;
  return !text && [...field.querySelectorAll('input')].some((input) => input.value || input.validity.badInput) ? [] : [text];
}

/** @param {string} id */
function store(id) {
  const form = forms.get(id);
  if (!form || form.waiting) return;
  if (!form.login || form.login !== login()) return sweep();
  const { state } = form;
  const values = new Map(state.getAll('changed').map((key) => [key, state.getAll(`is.${key}`)]));
  for (const [key, field] of form.typed) {
    const is = read(field);
    if (is[0] === state.get(`base.${key}`)) values.delete(key);
    else values.set(key, is);
  }
  const fields = bounded(Object.fromEntries([...values].map(([key, is]) => [key, { was: state.get(`was.${key}`) ?? '', is }])));
  const { [id]: before, ...drafts } = readDrafts();
  // Bringing a draft back does not prolong its life.
  const at = JSON.stringify(before?.fields) === JSON.stringify(fields) ? before.at : Date.now();
  if (Object.keys(fields).length) drafts[id] = { app, login: form.login, user, at, record: state.get('record') ?? '', fields };
  writeDrafts(drafts);
}

export const storeAll = () => forms.forEach((_, id) => store(id));

/**
 * Takes the server's word on a form, and offers it the stored draft until it has taken that.
 * @param {Element | null} element
 * @param {string} text
 */
export function keep(element, text) {
  const state = new URLSearchParams(text);
  const id = state.get('id') ?? '';
  const form = forms.get(id) ?? { login: joinLogin(app), waiting: true, state, typed: new Map() };
  forms.set(id, form);
  form.state = state;
  // The elements of a tab that was hidden are new ones, and a field may have left the form.
  if (state.has('attached')) form.typed.clear();
  for (const field of orphans.splice(0)) if (markOf(field)[0] === id) form.typed.set(markOf(field)[2], field);
  for (const key of form.typed.keys()) if (!state.has(`base.${key}`)) form.typed.delete(key);
  if (form.waiting) sweep();
  const draft = form.waiting && !state.has('taken') && readDrafts()[id];
  form.waiting = !!draft;
  if (!draft) return store(id);
  const offer = new URLSearchParams({ id, record: draft.record });
  for (const [key, field] of Object.entries(draft.fields)) {
    offer.append('changed', key);
    offer.append(`was.${key}`, field?.was);
    for (const value of [field?.is ?? []].flat()) offer.append(`is.${key}`, value);
  }
  element?.dispatchEvent(new CustomEvent('typed-draft', { detail: `${offer}` }));
}

/** @param {string} id */
export function drop(id) {
  if (forms.get(id)?.waiting === false) {
    const drafts = readDrafts();
    delete drafts[id];
    writeDrafts(drafts);
  }
  orphans = [...(forms.get(id)?.typed.values() ?? [])];
  forms.delete(id);
}

/**
 * Notes what the user does in a field whose data-draft names its form, its property and its key.
 * @param {Event} event
 */
export function noteInput(event) {
  const field = /** @type {Field[]} */ (event.composedPath()).find((node) => node.dataset?.draft);
  const [id, , key] = markOf(field);
  const form = forms.get(id);
  if (!form || !field) return;
  // The draft that is on its way would replace these keys, or they the draft.
  if (event.type === 'beforeinput') return void (form.waiting && event.preventDefault());
  form.typed.set(key, field);
  // The field has its new value once it has handled the event.
  setTimeout(store, 0, id);
}
