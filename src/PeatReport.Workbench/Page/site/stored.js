// Reads and changes the site's settings.
import { get, post } from '../api.js';

/** @type {(setting: Setting) => Setting[]} */
export const itemsOf = setting => (Array.isArray(setting) ? setting : setting ? [setting] : []);

/** @type {(setting: Setting) => Settings} */
export const mapOf = setting => (setting && typeof setting === 'object' && !Array.isArray(setting) ? setting : {});

/** @type {() => Promise<Settings>} */
export const readSettings = async () => (await get('settings/site')).values;

/**
 * Changes one list in the settings. The program merges that with whatever else has changed since they were read.
 * @param {Settings} before The settings as the user saw them.
 * @param {string} key
 * @param {(items: Settings[]) => Settings[]} change
 */
export function changeList(before, key, change) {
  const items = change(itemsOf(before[key]).map(mapOf));
  return post('settings/site', { before, after: { ...before, [key]: items.length > 0 ? items : undefined } });
}
