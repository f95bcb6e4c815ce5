// The report's tab. Each document keeps itself up to date, as it does under watch.
import { address, download } from '../api.js';
import { button, choice } from '../controls.js';
import { div, el, fill } from '../dom.js';
import { inWords } from '../words.js';

const FORMATS = {
  pdf: 'PDF',
  docx: 'Word',
  html: 'HTML',
  xlsx: 'Excel',
  gis: 'GIS',
  drawings: 'drawings',
  parts: 'in parts',
  all: 'all documents',
};

export class ReportTab {
  #document = 'report';
  #frame = el('iframe', { title: 'The report' });
  #picker = div('grow');
  #buttons = Object.entries(FORMATS).map(([format, name]) =>
    button(`Download ${name}`, () => download(address('revisions/download', { document: this.#document, format })), {
      className: format === 'pdf' ? 'primary' : '',
    }),
  );

  node = div(
    'full',
    div('toolbar row middle', el('h2', { className: 'unseen' }, 'Report'), this.#picker, ...this.#buttons),
    this.#frame,
  );

  /** @param {SiteStatus} site */
  update({ isBuilding, findings, documents }) {
    // A long report takes a while to lay out, so it is not loaded until it is wanted.
    if (!this.#frame.src || (this.#document !== 'report' && !documents.includes(this.#document))) this.#open('report');

    const picker = choice(
      'document',
      documents.map(name => [name, inWords(name)]),
      this.#document,
      name => this.#open(name),
    );
    fill(this.#picker, Object.assign(picker, { ariaLabel: 'Document' }));
    const isReady = !isBuilding && findings.every(finding => finding.severity !== 'error');
    for (const each of this.#buttons) each.disabled = !isReady;
  }

  /** @param {string} name */
  #open(name) {
    this.#document = name;
    this.#frame.src = `report/${name}.html`;
  }
}
