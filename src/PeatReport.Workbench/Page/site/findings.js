// The findings' tab. Each leads to its place or its row, and some may be accepted with a reason.

import { address, get, latestOnly, post } from '../api.js';
import { button, field, form, submit, ticks } from '../controls.js';
import { card, div, el, fill, muted, scrolling, table } from '../dom.js';
import { findingCard, grouped } from '../finding.js';
import { tell } from '../messages.js';
import { inWords, withoutKeys } from '../words.js';
import { changeList, itemsOf, mapOf, readSettings } from './stored.js';

export class FindingsTab {
  /** @type {Map<string, HTMLElement>} A finding that is as it was keeps its card, and whatever is typed in it. */
  #cards = new Map();
  /** @type {string | null} */
  #stamp = null;
  #heading = el('h2');
  #list = div('stack');
  #accepted = div('stack');
  #showOnMap;
  #goTo;

  node = div('page narrow', this.#heading, this.#list, this.#accepted);

  /**
   * @param {(finding: ListedFinding) => Promise<void>} showOnMap
   * @param {(remedy: Remedy) => Promise<void>} goTo
   */
  constructor(showOnMap, goTo) {
    this.#showOnMap = showOnMap;
    this.#goTo = goTo;
  }

  /** @param {SiteStatus} site */
  async update({ findings, stamp, isBuilding }) {
    this.#stamp = stamp;

    // A build finds things in stages, and a card that went and came back would lose what was typed in it.
    if (isBuilding && this.#cards.size > 0) return;

    const earlier = this.#cards;
    this.#cards = new Map();
    for (const group of grouped(findings)) {
      const key = JSON.stringify(group);
      this.#cards.set(key, earlier.get(key) ?? this.#card(group));
    }

    const none = isBuilding ? 'Checking…' : 'There are no findings.';
    this.#heading.textContent = findings.length > 0 ? 'Findings, the gravest first' : none;
    fill(this.#list, ...this.#cards.values());

    // Settings that cannot be read are among the findings already.
    await this.#drawAccepted(readSettings().catch(() => ({})));
  }

  #drawAccepted = latestOnly((/** @type {Settings} */ settings) => {
    const rows = itemsOf(settings.accepted)
      .map(mapOf)
      .map((entry, i) => {
        const [name, subjects] = [inWords(String(entry.code)), withoutKeys(itemsOf(entry.subject).join(', ')) || 'All'];
        const takeBack = () => changeList(settings, 'accepted', all => all.toSpliced(i, 1));
        return [
          name,
          subjects,
          String(entry.reason),
          button('Take back', takeBack, { ariaLabel: `Take back the acceptance: ${name}, ${subjects}` }),
        ];
      });
    fill(this.#accepted, rows.length > 0 && card('Accepted', table('', ['Finding', 'For', 'Reason', ''], rows)));
  });

  /** @param {ListedFinding[]} group */
  #card(group) {
    const [finding] = group;
    const { remedy } = finding;
    const more = div('stack');
    const actions = [
      remedy && button(`Go to ${remedy.tab}`, () => this.#goTo(remedy)),
      (finding.element ?? finding.at) !== null && button('Show on the map', () => this.#showOnMap(finding)),
      finding.line !== null &&
        finding.file !== 'site.yaml' &&
        button('Show the row', async () => fill(more, await excerpt(finding))),
      finding.subjects.length > 0 &&
        button('Accept…', () => fill(more, this.#acceptance(finding)).querySelector('textarea')?.focus()),
    ];
    return findingCard(group, div('row', ...actions), more);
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
      tell('Accepted. It is listed below, and the documents print the reason.');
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
