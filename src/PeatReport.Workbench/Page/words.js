// Puts the keys of settings and columns into words.
import { capitalised } from './dom.js';

const UNITS = Object.entries({
  _kn_m3: 'kN/m³',
  _g_cm3: 'g/cm³',
  _m2: 'm²',
  _m: 'm',
  _kpa: 'kPa',
  _deg: '°',
  _percent: '%',
  _t: 'tonnes',
  _mb: 'MB',
});

/**
 * "undrained_strength_kpa" is "Undrained strength, kPa".
 * @param {string} key
 */
export function inWords(key) {
  const [suffix, unit] = UNITS.find(([ending]) => key.endsWith(ending)) ?? ['', ''];
  const words = key
    .slice(0, key.length - suffix.length)
    .replace(/[_-]/g, ' ')
    .replace(/\bfos\b/, 'factor of safety');
  return capitalised(words) + (unit && `, ${unit}`);
}

/**
 * Rewords the keys within a text. What is in quotes, or is part of a file's name, is the user's own and stays.
 * @param {string} text
 */
export const withoutKeys = text =>
  text.replace(/"[^"]*"|(?<![\w./-])[a-z]+(_[a-z0-9]+)+(?![\w/]|\.\w)/g, key =>
    key.startsWith('"')
      ? key
      : inWords(key)
          .replace(/, (.*)/, ' ($1)')
          .replace(/^./, first => first.toLowerCase()),
  );
