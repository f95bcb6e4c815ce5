// Buttons and fields. Whatever one of them starts, a failure is told to the user.

import { el } from './dom.js';
import { afresh } from './messages.js';
import { withoutKeys } from './words.js';

/**
 * @param {string} text
 * @param {() => unknown} action
 * @param {Partial<HTMLButtonElement>} properties
 */
export function button(text, action, properties = {}) {
  const node = el('button', { type: 'button', name: text, ...properties }, text);
  node.onclick = () => whileBusy(node, action);
  return node;
}

/**
 * @param {string} className
 * @param {() => unknown} action
 * @param {Child[]} children
 */
export function form(className, action, ...children) {
  const node = el('form', { className }, ...children);
  node.oninput = ({ target }) => {
    if (target instanceof Element) target.setAttribute('data-typed', '');
  };
  node.onsubmit = event => {
    event.preventDefault();
    whileBusy(node, async () => {
      // What is sent need not outlast a redraw, unless it is refused.
      const typed = [...node.querySelectorAll('[data-typed]')];
      for (const each of typed) each.removeAttribute('data-typed');
      try {
        await action();
      } catch (error) {
        for (const each of typed) each.setAttribute('data-typed', '');
        throw error;
      }
    });
  };
  return node;
}

/** @type {(text: string, className?: string) => HTMLButtonElement} */
export const submit = (text, className = 'primary') => el('button', { className, name: text }, text);

/** @type {(label: string, control: HTMLElement) => HTMLElement} */
export const field = (label, control) => el('label', { className: 'field' }, el('span', {}, label), control);

/** @type {(label: string, control: HTMLInputElement) => HTMLElement} */
export const tick = (label, control) => el('label', { className: 'tick' }, control, label);

/** @type {(properties?: Partial<HTMLInputElement>) => HTMLInputElement} */
export const numberBox = properties => el('input', { type: 'number', step: 'any', required: true, ...properties });

/**
 * @param {string} name
 * @param {string[][]} options The value and the text of each.
 * @param {string} chosen
 * @param {(value: string) => unknown} [action]
 */
export function choice(name, options, chosen, action) {
  const nodes = options.map(([value, text]) => el('option', { value, selected: value === chosen }, text ?? value));
  const node = el('select', { name }, ...nodes);
  node.onchange = () => afresh(() => action?.(node.value));
  return node;
}

/**
 * A box to tick for each of some names.
 * @param {string} legend
 * @param {string[]} names
 * @param {boolean} checked
 */
export function ticks(legend, names, checked) {
  const boxes = names.map(value => el('input', { type: 'checkbox', name: `${legend} ${value}`, value, checked }));
  const row = el('div', { className: 'row' }, ...boxes.map(box => tick(withoutKeys(box.value), box)));
  return {
    node: el('fieldset', { hidden: names.length === 0 }, el('legend', {}, legend), row),
    ticked: () => boxes.filter(box => box.checked).map(box => box.value),
  };
}

/**
 * A second press is ignored until the first is done. The control is not disabled, since it would lose the keyboard.
 * @param {HTMLElement} node
 * @param {() => unknown} action
 */
async function whileBusy(node, action) {
  if (node.ariaBusy) return;
  node.ariaBusy = 'true';
  await afresh(action);
  node.ariaBusy = null;
}
