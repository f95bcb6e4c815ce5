// The revisions' tab: issuing, starting the next, and the change note between any two.

import { address, download, post } from '../api.js';
import { button, choice, field, form, submit, ticks } from '../controls.js';
import { card, caution, div, el, fill, muted } from '../dom.js';
import { tell } from '../messages.js';

export class RevisionsTab {
  #issue = div('stack');
  #compare = div('stack');
  #note = div('stack');
  #drawn = '';
  /** @type {string | null} */
  #stamp = null;

  node = div('page narrow', card('Issue', this.#issue), card('Change note', this.#compare, this.#note));

  /** @param {SiteStatus} site */
  update(site) {
    this.#stamp = site.stamp;
    const warnings = site.findings.filter(finding => finding.severity === 'warning').length;
    const state = JSON.stringify([site.revision, site.issued, site.toConfirm, warnings]);
    if (site.isBuilding || !site.revision || state === this.#drawn) return;

    this.#drawn = state;
    const isIssued = site.issued.includes(site.revision);
    fill(this.#issue, ...(isIssued ? this.#nextRevision(site) : this.#issuing(site.revision, warnings)));
    fill(
      this.#compare,
      site.issued.length > 0
        ? this.#comparing(site)
        : muted('Once a revision is issued, later ones can be compared with it.'),
    );
    fill(this.#note);
  }

  /**
   * @param {string} revision
   * @param {number} warnings
   */
  #issuing(revision, warnings) {
    const issue = async () => {
      if (!confirm(`Issue revision ${revision}? It cannot be changed afterwards.`)) return;
      await post(address('revisions/issue', { stamp: this.#stamp }));
      tell(`Revision ${revision} was issued, in the site’s folder under issued.`);
    };
    return [
      el(
        'p',
        {},
        `Revision ${revision} has not been issued. Issuing freezes the report and every file that it was made from.`,
      ),
      warnings > 0 && caution(`Warnings still to put right or accept: ${warnings}. See Findings.`),
      div('row', button(`Issue revision ${revision}`, issue, { className: 'primary' })),
    ];
  }

  /** @param {SiteStatus} site */
  #nextRevision({ revision, toConfirm }) {
    const id = el('input', { required: true });
    const date = el('input', { type: 'date', required: true, valueAsDate: new Date() });
    const description = el('input');
    const confirmed = ticks('These have moved. Tick those whose observations you have confirmed', toConfirm, false);
    const add = () =>
      post(address('revisions/add', { stamp: this.#stamp }), {
        id: id.value,
        date: date.value,
        description: description.value,
        confirmed: confirmed.ticked(),
      });
    const fields = div('row', field('Next revision', id), field('Date', date), field('Description', description));
    return [
      el(
        'p',
        {},
        `Revision ${revision} has been issued. Any change since is a draft, until you add the next revision.`,
      ),
      form('stack', add, fields, confirmed.node, div('row', submit('Add the revision'))),
    ];
  }

  /** @param {SiteStatus} site */
  #comparing({ issued, revision }) {
    const versions = [...issued.map(id => [id, `Revision ${id}`]), ['', 'The site as it stands']];
    const areBothIssued = issued.length > 1 && issued.at(-1) === revision;
    const before = choice('before', versions, issued.at(areBothIssued ? -2 : -1) ?? '');
    const after = choice('after', versions, areBothIssued ? revision : '');
    const noteAs = (/** @type {string} */ format) =>
      address('revisions/note', { before: before.value, after: after.value, format });
    const read = () =>
      fill(this.#note, el('iframe', { className: 'note', title: 'The change note', src: noteAs('html') }));
    return form(
      'row',
      read,
      field('From', before),
      field('To', after),
      submit('Read the note'),
      button('Download as PDF', () => download(noteAs('pdf'))),
      button('Download as Word', () => download(noteAs('docx'))),
    );
  }
}
