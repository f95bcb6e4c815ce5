// Talks to the program. Every address is relative, so each request carries the key that is in the page's own.

export const STOPPED = 'PeatReport has stopped, so this page may be out of date. Start it again, and use the new page.';

/** Why the program would not do something, in its own words. */
export class Refusal extends Error {
  /**
   * @param {string} message
   * @param {string[]} details
   */
  constructor(message, details = []) {
    super(message);
    this.details = details;
  }
}

/** @type {(path: string, query: Record<string, string | number | null>) => string} */
export const address = (path, query) =>
  `${path}?${new URLSearchParams(Object.entries(query).map(([name, value]) => [name, String(value)]))}`;

/** @param {string} path */
export const get = async path => (await send(path)).json();

/**
 * @param {string} path
 * @param {unknown} body A file is sent as it is, and anything else as JSON.
 */
export async function post(path, body = null) {
  const response = await send(path, { method: 'POST', body: body instanceof Blob ? body : JSON.stringify(body) });
  return response.json();
}

/**
 * It is fetched first, so that a refusal is shown and not saved in the file's place.
 * @param {string} path
 */
export async function download(path) {
  const response = await send(path);
  const link = document.createElement('a');
  link.download = /filename=([^;]+)/.exec(response.headers.get('Content-Disposition') ?? '')?.[1] ?? '';
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * Makes a function of which only the latest call is answered, since replies may come in any order.
 * @template Answer
 * @param {(answer: Answer) => void} use
 */
export function latestOnly(use) {
  let calls = 0;
  return async (/** @type {Promise<Answer> | Answer} */ asked) => {
    const call = ++calls;
    const answer = await asked;
    if (call === calls) use(answer);
  };
}

/**
 * @param {string} path
 * @param {RequestInit} [options]
 */
async function send(path, options) {
  const response = await fetch(path, options).catch(() => Promise.reject(new Refusal(STOPPED)));
  if (response.ok) return response;
  if (response.headers.get('Content-Type') !== 'application/json') throw new Refusal(await response.text());
  const { message, details } = await response.json();
  throw new Refusal(message, details);
}
