// The revisions' tab: issuing, the saved moves, the list of revisions, and the change note.
import { address, download, get, latestOnly, post } from '../api.js';
import { button, field, form, submit, ticks } from '../controls.js';
import { card, caution, div, el, fill, list, muted, scrolling, table } from '../dom.js';
import { tell } from '../messages.js';
import { inWords, withoutKeys } from '../words.js';
import { ChangeNote } from './change-note.js';
import { changeList, itemsOf, mapOf, readSettings } from './stored.js';

const DETAILS = {
  date: 'Date',
  description: 'Description',
  prepared: 'Prepared by',
  checked: 'Checked by',
  approved: 'Approved by',
};

/** @typedef {{ site: SiteStatus, settings: Settings, sheet: RevisionSheet }} Standing */

export class RevisionsTab {
  #issue = div('stack');
  #moves = div('stack');
  #list = div('stack');
  #note = new ChangeNote();

  node = div(
    'page narrow',
    card('Issue', this.#issue),
    card('Moves', this.#moves),
    card('Revisions so far', this.#list),
    card('Change note', this.#note.node),
  );

  /** @param {SiteStatus} site */
  async update(site) {
    if (site.isBuilding) return;
    this.#note.update(site);
    if (site.revision)
      await this.#draw(
        Promise.all([readSettings(), get('revisions')]).then(([settings, sheet]) => ({ site, settings, sheet })),
      );
  }

  show() {
    (this.#moves.querySelector('input') ?? this.#issue.querySelector('input'))?.focus();
  }

  #draw = latestOnly((/** @type {Standing} */ standing) => {
    const { site } = standing;
    fill(this.#issue, ...(site.issued.includes(site.revision ?? '') ? nextRevision(standing) : issuing(standing)));
    fill(this.#moves, ...moves(standing));
    fill(this.#list, revisionList(standing));
  });
}

/** @type {(settings: Settings, change: (last: Settings) => Settings) => Promise<void>} */
const changeLast = (settings, change) =>
  changeList(settings, 'revisions', all => all.with(-1, change(mapOf(all.at(-1)))));

/**
 * Boxes for a revision's details, and a way to read them.
 * @param {string} name
 * @param {Settings} revision
 */
function detailFields(name, revision) {
  const boxes = Object.entries(DETAILS).map(([key, label]) => {
    const value = String(revision[key] ?? '');
    const type = key === 'date' && /^\d{4}-\d\d-\d\d$/.test(value) ? 'date' : 'text';
    return { key, label, box: el('input', { name: `${name} ${key}`, type, value, required: key === 'date' }) };
  });
  return {
    nodes: boxes.map(({ label, box }) => field(label, box)),
    read: () => Object.fromEntries(boxes.map(({ key, box }) => [key, box.value.trim() || undefined])),
  };
}

/** @param {Standing} standing */
function issuing({ site, settings, sheet }) {
  const last = mapOf(itemsOf(settings.revisions).at(-1));
  const details = detailFields(`revision ${site.revision}`, last);
  const save = async () => {
    await changeLast(settings, old => ({ ...old, ...details.read() }));
    tell(`Revision ${site.revision} was saved.`);
  };
  const editing = form('stack', save, div('fields', ...details.nodes), div('row', submit('Save these details', '')));
  const warnings = site.findings.filter(finding => finding.severity === 'warning');
  const missing = warnings
    .filter(finding => finding.code === 'missing-text')
    .map(({ file }) => `Text to be supplied: ${inWords(file.slice('text/'.length, -'.md'.length))}`);
  const gaps = [...sheet.gaps, ...missing];
  const others = warnings
    .filter(finding => finding.code !== 'missing-text')
    .map(finding => withoutKeys(finding.message));
  async function issue() {
    if (editing.querySelector('[data-typed]')) return tell('Save the details first, so that the documents carry them.');
    if (
      !confirm(
        `Issue revision ${site.revision}, dated ${last.date}? Gaps: ${gaps.length}. Warnings: ${others.length}. It cannot be changed afterwards.`,
      )
    )
      return;
    await post(address('revisions/issue', { build: site.build }));
    tell(`Revision ${site.revision} was issued. Download it under Revisions so far.`);
  }

  return [
    el(
      'p',
      {},
      `Revision ${site.revision} has not been issued. It is dated ${last.date}. Issuing freezes the documents and every file that they were made from.`,
    ),
    editing,
    gaps.length > 0
      ? div('', caution('The documents have gaps, which the reader will see.'), list(gaps))
      : muted('There are no gaps.'),
    others.length > 0
      ? div('', caution('These warnings are still to be put right or accepted, under Findings.'), list(others))
      : muted('There are no warnings.'),
    div('row', button(`Issue revision ${site.revision}`, issue, { className: 'primary' })),
  ];
}

/** @param {Standing} standing */
function nextRevision({ site, settings }) {
  const id = el('input', { name: 'next id', required: true });
  const now = new Date();
  const details = detailFields('next', {
    date: new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10),
  });
  const add = () => changeList(settings, 'revisions', all => [...all, { id: id.value.trim(), ...details.read() }]);
  return [
    el(
      'p',
      {},
      `Revision ${site.revision} has been issued. Any change since is a draft, until you add the next revision.`,
    ),
    form(
      'stack',
      add,
      div('fields', field('Next revision', id), ...details.nodes),
      div('row', submit('Add the revision')),
    ),
  ];
}

/** @param {Standing} standing */
function moves({ site, settings, sheet }) {
  const place = (/** @type {Position} */ at) => `${at.easting.toFixed(0)} E, ${at.northing.toFixed(0)} N`;
  async function takeBack(/** @type {SavedMove} */ { id, now }) {
    const { stamp } = site;
    if (now) await post(address('site/moves', { stamp }), { steps: [{ id, to: null, isRoute: false }], comment: '' });
    else await post(address('site/forget-move', { stamp }), id);
    tell(`The move of ${id} was taken back.`);
  }
  const rows = sheet.moves.map(move => [
    move.id,
    place(move.drawn),
    move.now ? place(move.now) : 'Not moved: the layout has been redrawn',
    move.reason ?? '',
    button('Take back', () => takeBack(move), {
      name: `move ${move.id}`,
      ariaLabel: `Take back the move of ${move.id}`,
    }),
  ]);

  const outdated = site.findings
    .filter(finding => finding.remedy?.tab === 'Revisions' && finding.hint?.includes('confirm it'))
    .map(finding => finding.element ?? '');
  const waiting = [...new Set([...site.toConfirm, ...outdated])].filter(Boolean);
  const walked = ticks('These have moved. Tick those whose observations hold at the new position', waiting, false);
  const setConfirmed = (/** @type {(ids: Setting[]) => Setting[]} */ change) =>
    changeLast(settings, last => {
      const confirmed = change(itemsOf(last.confirmed));
      return { ...last, confirmed: confirmed.length > 0 ? confirmed : undefined };
    });
  const isIssued = site.issued.includes(site.revision ?? '');
  const confirmed = isIssued ? [] : itemsOf(mapOf(itemsOf(settings.revisions).at(-1)).confirmed);
  return [
    rows.length > 0
      ? scrolling('Saved moves', table('', ['Element', 'As drawn', 'Now', 'Reason', ''], rows))
      : muted('No move has been saved. Drag a turbine on the map to try one.'),
    waiting.length > 0 &&
      (isIssued
        ? caution(`Add the next revision, and then confirm the walkover of ${waiting.join(', ')}.`)
        : form(
            'stack',
            () => setConfirmed(ids => [...new Set([...ids, ...walked.ticked()])]),
            walked.node,
            div('row', submit('Confirm the walkover')),
          )),
    confirmed.length > 0 &&
      div(
        'row middle',
        el('p', { className: 'grow' }, `Confirmed at this revision: ${confirmed.join(', ')}`),
        button('Take back the confirmation', () => setConfirmed(() => [])),
      ),
  ];
}

/** @param {Standing} standing */
function revisionList({ site, settings }) {
  const all = itemsOf(settings.revisions).map(mapOf);
  const rows = all.map((revision, i) => {
    const id = String(revision.id);
    const issued = (/** @type {string} */ text, /** @type {string} */ file) =>
      button(text, () => download(address('revisions/issued', { id, file })), {
        name: `${id} ${text}`,
        ariaLabel: `${text} of revision ${id}`,
      });
    const takeBack = () => changeList(settings, 'revisions', each => each.toSpliced(i, 1));
    const actions = site.issued.includes(id)
      ? div('row', issued('Report', 'report.pdf'), issued('All documents', ''))
      : all.length > 1 && button(`Take back revision ${id}`, takeBack);
    return [
      id,
      String(revision.date),
      String(revision.description ?? ''),
      site.issued.includes(id) ? 'Issued' : 'Not issued',
      actions,
    ];
  });
  return scrolling('Revisions', table('', ['Revision', 'Date', 'Description', 'State', ''], rows));
}
