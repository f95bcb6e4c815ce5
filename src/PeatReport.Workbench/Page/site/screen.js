// The open site: its heading, and its tabs.

import { post } from '../api.js';
import { button } from '../controls.js';
import { el, fill, shaded } from '../dom.js';
import { ExplorerTab } from './explorer.js';
import { FindingsTab } from './findings.js';
import { ReportTab } from './report.js';
import { RevisionsTab } from './revisions.js';
import { WalkoverTab } from './walkover.js';

export class SiteScreen {
  #title = el('h1');
  #verdict = el('span', { id: 'verdict' });
  #status = el('span', { role: 'status' });
  #explorer = new ExplorerTab();
  #walkover = new WalkoverTab();
  #current = 'Map';
  /** @type {SiteStatus | null} */
  #site = null;
  /** @type {Record<string, Tab>} */
  #tabs = {
    Map: this.#explorer,
    Findings: new FindingsTab(finding => this.#showOnMap(finding)),
    Walkover: this.#walkover,
    Report: new ReportTab(),
    Revisions: new RevisionsTab(),
  };
  #buttons = Object.keys(this.#tabs).map(name => button(name, () => this.#open(name)));

  /**
   * @param {string} siteId
   * @param {HTMLElement} heading
   * @param {HTMLElement} main
   */
  constructor(siteId, heading, main) {
    this.siteId = siteId;
    const tabs = el(
      'nav',
      {},
      ...this.#buttons,
      button('Close site', () => this.#close()),
    );
    fill(heading, this.#title, this.#verdict, this.#status, tabs);
    fill(main, ...Object.values(this.#tabs).map(tab => tab.node));
    window.onbeforeunload = event => this.#hasUnsaved() && event.preventDefault();
  }

  /** @param {SiteStatus} site */
  update(site) {
    this.#site = site;
    this.#title.textContent = site.name;
    this.#title.title = site.folder;
    this.#status.textContent = site.isBuilding ? 'Updating…' : `Revision ${site.revision ?? 'not known'}`;
    const hasErrors = site.findings.some(finding => finding.severity === 'error');
    fill(this.#verdict, site.verdict && !hasErrors && shaded(site.verdict));

    const count = site.findings.filter(finding => finding.severity !== 'note').length;
    const findings = this.#buttons.find(each => each.name === 'Findings');
    if (findings) findings.textContent = count > 0 ? `Findings (${count})` : 'Findings';
    return this.#open(hasErrors && !site.stamp ? 'Findings' : this.#current);
  }

  /** @param {string} name */
  async #open(name) {
    this.#current = name;
    for (const each of this.#buttons) {
      each.ariaCurrent = each.name === name ? 'page' : null;
      this.#tabs[each.name].node.hidden = each.name !== name;
    }
    if (this.#site) await this.#tabs[name].update(this.#site);
  }

  /** @param {ListedFinding} finding */
  async #showOnMap(finding) {
    await this.#open('Map');
    // The button that had the keyboard is now hidden.
    this.#explorer.focusMap();
    await this.#explorer.visit(finding.element, finding.at);
  }

  #hasUnsaved() {
    return this.#explorer.hasUnsaved || this.#walkover.hasUnsaved;
  }

  async #close() {
    if (this.#hasUnsaved() && !confirm('Some changes have not been saved. Close the site without them?')) return;
    window.onbeforeunload = null;
    await post('close');
  }
}
