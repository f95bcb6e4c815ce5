// Tells the user what came of something that they did.

import { Refusal } from './api.js';
import { div, el, fill, list } from './dom.js';

const SHOWN_MILLISECONDS = 8000;
const area = /** @type {HTMLElement} */ (document.getElementById('messages'));

/** @param {string} text */
export function tell(text) {
  const message = div('message', text);
  fill(area, message);
  setTimeout(() => message.remove(), SHOWN_MILLISECONDS);
}

/**
 * It stays until it is dismissed.
 * @param {string} text
 * @param {string[]} details
 */
export function warn(text, details = []) {
  const dismiss = el('button', { type: 'button', onclick: () => fill(area) }, 'Dismiss');
  const headline = div('row middle', el('strong', { className: 'grow' }, text), dismiss);
  fill(area, div('message failed stack', headline, list(details)));
}

/** @param {() => unknown} action */
export async function attempt(action) {
  try {
    await action();
  } catch (error) {
    if (error instanceof Refusal) return warn(error.message, error.details);
    warn('The page itself has a fault. Reload it, and please report this.', [String(error)]);
    throw error;
  }
}

/**
 * Does something that the user has just asked for, which makes an earlier failure old news.
 * @param {() => unknown} action
 */
export function afresh(action) {
  area.querySelector('.failed')?.remove();
  return attempt(action);
}
