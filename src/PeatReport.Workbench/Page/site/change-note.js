// The change note and the markup, between any two versions.
import { address, download } from '../api.js';
import { button, choice, field, form, submit } from '../controls.js';
import { div, el, fill, muted } from '../dom.js';

export class ChangeNote {
  #form = div('stack');
  #note = div('stack');
  #drawn = '';
  #build = 0;
  /** @type {(() => void) | null} Reads the open note again, if it is about the site as it stands. */
  #refresh = null;

  node = div('stack', this.#form, this.#note);

  /** @param {SiteStatus} site */
  update({ issued, revision, build, findings }) {
    const hasErrors = findings.some(finding => finding.severity === 'error');
    if (this.#refresh && hasErrors) fill(this.#note);
    else if (build !== this.#build) this.#refresh?.();
    this.#build = build;
    if (`${issued} ${revision}` === this.#drawn) return;

    this.#drawn = `${issued} ${revision}`;
    fill(
      this.#form,
      issued.length > 0
        ? this.#choices(issued, revision ?? '')
        : muted('Once a revision is issued, later ones can be compared with it.'),
    );
  }

  /** @type {(issued: string[], revision: string) => HTMLElement} */
  #choices = (issued, revision) => {
    const versions = [...issued.map(id => [id, `Revision ${id}`]), ['', 'The site as it stands']];
    const areBothIssued = issued.length > 1 && issued.at(-1) === revision;
    const before = choice('before', versions, issued.at(areBothIssued ? -2 : -1) ?? '');
    const after = choice('after', versions, areBothIssued ? revision : '');
    const path = (/** @type {string} */ format, document = 'note') =>
      address('revisions/note', { before: before.value, after: after.value, format, document });
    const read = () => {
      const src = path('html');
      const open = () => fill(this.#note, el('iframe', { className: 'note', title: 'The change note', src }));
      this.#refresh = before.value && after.value ? null : open;
      open();
    };
    return form(
      'stack',
      read,
      div('row', field('From', before), field('To', after), submit('Read the note')),
      div(
        'row',
        button('Download as PDF', () => download(path('pdf'))),
        button('Download as Word', () => download(path('docx'))),
        button('Download the markup as PDF', () => download(path('pdf', 'markup'))),
        button('Download the markup as Word', () => download(path('docx', 'markup'))),
      ),
    );
  };
}
