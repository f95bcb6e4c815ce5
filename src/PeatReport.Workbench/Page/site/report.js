// The report's tab. The report keeps itself up to date, as it does under watch.

import { address, download } from '../api.js';
import { button } from '../controls.js';
import { div, el } from '../dom.js';

const FORMATS = { pdf: 'PDF', docx: 'Word', html: 'HTML', xlsx: 'Excel', gis: 'GIS' };

export class ReportTab {
  #frame = el('iframe', { title: 'The report' });
  #buttons = Object.entries(FORMATS).map(([format, name]) =>
    button(`Download ${name}`, () => download(address('revisions/download', { format })), {
      className: format === 'pdf' ? 'primary' : '',
    }),
  );

  node = div(
    'full',
    div('toolbar row middle', el('h2', { className: 'grow' }, 'Report'), ...this.#buttons),
    this.#frame,
  );

  /** @param {SiteStatus} site */
  update({ isBuilding, findings }) {
    // A long report takes a while to lay out, so it is not loaded until it is wanted.
    if (!this.#frame.src) this.#frame.src = 'report/';
    const isReady = !isBuilding && findings.every(finding => finding.severity !== 'error');
    for (const each of this.#buttons) each.disabled = !isReady;
  }
}
