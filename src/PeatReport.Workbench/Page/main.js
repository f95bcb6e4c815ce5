// Follows the program's state, and shows either the start or the open site.

import { get, STOPPED } from './api.js';
import { el, fill } from './dom.js';
import { attempt } from './messages.js';
import { SiteScreen } from './site/screen.js';

const RETRY_MILLISECONDS = 1000;
const [heading, trouble, main] = ['heading', 'trouble', 'main'].map(
  id => /** @type {HTMLElement} */ (document.getElementById(id)),
);

/** @type {SiteScreen | null} */
let screen = null;

/** @param {string} text */
function showTrouble(text) {
  if (trouble.textContent !== text) trouble.textContent = text;
}

/** @param {SiteStatus | null} site */
async function show(site) {
  document.title = site ? `${site.name} – PeatReport` : 'PeatReport';
  const hasErrors = site?.findings.some(finding => finding.severity === 'error');
  const stale = site?.stamp ? ' Any results shown are from before them.' : '';
  showTrouble(hasErrors ? `The site has errors: see Findings.${stale}` : '');
  if (site) {
    if (screen?.siteId !== site.id) screen = new SiteScreen(site.id, heading, main);
    return screen.update(site);
  }

  if (screen) history.replaceState(null, '', location.pathname);
  screen = null;
  window.onbeforeunload = null;
  const { startScreen } = await import('./start/screen.js');
  const start = await startScreen();
  if (screen) return;
  fill(heading, el('h1', {}, 'Peat stability workbench'));
  fill(main, start);
}

// Otherwise a file that misses the drop zone would be opened in the page's place.
for (const type of ['dragover', 'drop']) addEventListener(type, event => event.preventDefault());

// The program answers when its state is no longer the one that is named, or after a while if nothing changes.
let known = '';
for (;;) {
  /** @type {{ name: string, site: SiteStatus | null } | null} */
  const state = await get(`state?${known}`).catch(() => null);
  if (!state) {
    showTrouble(STOPPED);
    await new Promise(resume => setTimeout(resume, RETRY_MILLISECONDS));
  } else if (state.name !== known) {
    attempt(() => show(state.site));
  }
  known = state?.name ?? '';
}
