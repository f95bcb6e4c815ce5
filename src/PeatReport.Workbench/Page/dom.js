// Builds the page. Text only ever becomes text nodes, so nothing from a user's files can become markup.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {Child[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function el(tag, properties = {}, ...children) {
  return fill(Object.assign(document.createElement(tag), properties), ...children);
}

/**
 * Replaces a node's children. The keyboard, and whatever was typed and not sent, go to the new controls of the same names.
 * @template {Element} Parent
 * @param {Parent} parent
 * @param {Child[]} children
 */
export function fill(parent, ...children) {
  const focused = parent.contains(document.activeElement) ? document.activeElement : null;
  const typed = [...parent.querySelectorAll('[data-typed][name]')];
  parent.replaceChildren(...children.filter(child => typeof child === 'string' || child instanceof Node));

  const successorOf = (/** @type {Element} */ old) =>
    parent.contains(old) ? old : parent.querySelector(`[name="${CSS.escape(old.getAttribute('name') ?? '')}"]`);
  for (const old of typed) carryOver(old, successorOf(old));
  const successor = focused && successorOf(focused);
  if (successor instanceof HTMLElement) successor.focus({ preventScroll: true });
  return parent;
}

/** @type {(old: Element, fresh: Element | null) => void} */
function carryOver(old, fresh) {
  if (!fresh || old === fresh || !('value' in old)) return;
  Object.assign(fresh, { value: old.value }, 'checked' in old && { checked: old.checked });
  fresh.setAttribute('data-typed', '');
}

/** @type {(className: string, ...children: Child[]) => HTMLDivElement} */
export const div = (className, ...children) => el('div', { className }, ...children);

/** @type {(text: string) => HTMLElement} */
export const muted = text => el('p', { className: 'muted' }, text);

/** @type {(text: string) => HTMLElement} */
export const caution = text => el('p', { className: 'caution' }, text);

/** @type {(lines: string[]) => HTMLElement | false} */
export const list = lines => lines.length > 0 && el('ul', {}, ...lines.map(line => el('li', {}, line)));

/** @type {(title: string, ...children: Child[]) => HTMLElement} */
export const card = (title, ...children) =>
  el('section', { className: 'card stack' }, el('h2', {}, title), ...children);

/** @type {(text: string) => string} */
export const capitalised = text => text.charAt(0).toUpperCase() + text.slice(1);

/** @param {ShadedValue} figure */
export function shaded(figure) {
  const node = el('span', { className: figure.shade ? 'shaded' : '' }, figure.text);
  node.style.background = figure.shade ?? '';
  return node;
}

/**
 * A table whose first column heads its rows.
 * @param {string} className
 * @param {string[]} headers Empty for none.
 * @param {Child[][]} rows
 */
export function table(className, headers, rows) {
  const head = el('tr', {}, ...headers.map(text => (text ? el('th', { scope: 'col' }, text) : el('td'))));
  const body = rows.map(([first, ...rest]) =>
    el('tr', {}, el('th', { scope: 'row' }, first), ...rest.map(cell => el('td', {}, cell))),
  );
  return el('table', { className }, headers.length > 0 && el('thead', {}, head), el('tbody', {}, ...body));
}

/** @type {(label: string, content: Child) => HTMLElement} */
export const scrolling = (label, content) =>
  el('div', { className: 'scroll', tabIndex: 0, role: 'group', ariaLabel: label }, content);
