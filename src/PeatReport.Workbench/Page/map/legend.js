import { el } from '../dom.js';

/** @param {MapKey[]} keys */
export function legend(keys) {
  const entries = keys.map(key => {
    const swatch = el('span', { className: `swatch ${key.form}` });
    swatch.style.setProperty('--colour', key.colour);
    return el('li', {}, swatch, key.text);
  });
  return el('ul', { className: 'keys' }, ...entries);
}
