// The findings' tab. Each leads to its place or its row, and some may be accepted with a reason.

import { address, get, post } from '../api.js';
import { button, field, form, submit, ticks } from '../controls.js';
import { div, el, fill, muted, scrolling, table } from '../dom.js';
import { findingCard } from '../finding.js';
import { tell } from '../messages.js';

export class FindingsTab {
  node = div('page narrow');
  /** @type {Map<string, HTMLElement>} A finding that is as it was keeps its card, and whatever is typed in it. */
  #cards = new Map();
  /** @type {string | null} */
  #stamp = null;
  #heading = el('h2');
  #showOnMap;

  /** @param {(finding: ListedFinding) => Promise<void>} showOnMap */
  constructor(showOnMap) {
    this.#showOnMap = showOnMap;
  }

  /** @param {SiteStatus} site */
  update({ findings, stamp, isBuilding }) {
    this.#stamp = stamp;
    const earlier = this.#cards;
    this.#cards = new Map();
    for (const finding of findings) {
      const key = JSON.stringify(finding);
      this.#cards.set(key, earlier.get(key) ?? this.#card(finding));
    }

    const none = isBuilding ? 'Checking…' : 'There are no findings.';
    this.#heading.textContent = findings.length > 0 ? 'Findings, the gravest first' : none;
    fill(this.node, this.#heading, ...this.#cards.values());
  }

  /** @param {ListedFinding} finding */
  #card(finding) {
    const more = div('stack');
    const actions = [
      (finding.element ?? finding.at) !== null && button('Show on the map', () => this.#showOnMap(finding)),
      finding.line !== null && button('Show the row', async () => fill(more, await excerpt(finding))),
      finding.subjects.length > 0 &&
        button('Accept…', () => fill(more, this.#acceptance(finding)).querySelector('textarea')?.focus()),
    ];
    return findingCard(finding, actions.some(Boolean) && div('row', ...actions), more);
  }

  /** @param {ListedFinding} finding */
  #acceptance({ code, subjects }) {
    const chosen = ticks('Accept it for', subjects, true);
    const reason = el('textarea', { name: `reason ${code} ${subjects[0]}`, required: true, rows: 2 });
    const accept = async () => {
      await post(address('site/accepted', { stamp: this.#stamp }), {
        code,
        subjects: chosen.ticked(),
        reason: reason.value,
      });
      tell('Accepted. The reason is in site.yaml, and the report prints it.');
    };
    return form(
      'stack',
      accept,
      chosen.node,
      field('Reason, which the report prints', reason),
      div('row', submit('Save the reason')),
    );
  }
}

/** @param {ListedFinding} finding */
async function excerpt({ file, line }) {
  /** @type {ExcerptRow[]} */
  const rows = await get(address('site/excerpt', { file, line }));
  if (rows.length === 0) return muted(`It cannot be shown here. Open ${file} at line or feature ${line}.`);

  const view = table(
    'rows',
    [],
    rows.map(row => [`${row.line ?? 'Header'}`, ...row.cells]),
  );
  view.rows[rows.findIndex(row => row.isFaulted)].className = 'faulted';
  return scrolling(`${file}, around line ${line}`, view);
}
