// The open site: its heading, and its tabs.

import { post } from '../api.js';
import { button } from '../controls.js';
import { el, fill, shaded } from '../dom.js';
import { ExplorerTab } from './explorer.js';
import { FilesTab } from './files.js';
import { FindingsTab } from './findings.js';
import { ReportTab } from './report.js';
import { RevisionsTab } from './revisions.js';
import { SettingsTab } from './settings.js';
import { TextTab } from './text.js';
import { WalkoverTab } from './walkover.js';

export class SiteScreen {
  #title = el('h1');
  #verdict = el('span', { id: 'verdict' });
  #status = el('span', { role: 'status' });
  #explorer = new ExplorerTab();
  /** The address names the tab, so that a reload comes back to it. */
  #current = location.hash.slice(1);
  /** @type {SiteStatus | null} */
  #site = null;
  /** @type {Record<string, Tab>} */
  #tabs = {
    Map: this.#explorer,
    Findings: new FindingsTab(
      finding => this.#showOnMap(finding),
      remedy => this.#goTo(remedy),
    ),
    Files: new FilesTab(),
    Settings: new SettingsTab(),
    Walkover: new WalkoverTab(),
    Text: new TextTab(),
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
    window.onbeforeunload = event => {
      if (this.#hasUnsaved()) event.preventDefault();
    };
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
    const isChosen = Object.hasOwn(this.#tabs, this.#current);
    return this.#open(
      hasErrors && !site.stamp && (!isChosen || this.#current === 'Map')
        ? 'Findings'
        : isChosen
          ? this.#current
          : 'Map',
    );
  }

  /** @param {string} name */
  async #open(name) {
    this.#current = name;
    history.replaceState(null, '', name === 'Map' ? location.pathname : `#${name}`);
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

  /** @param {Remedy} remedy */
  async #goTo({ tab, target }) {
    await this.#open(tab);
    await this.#tabs[tab].show?.(target);
  }

  #hasUnsaved() {
    return Object.values(this.#tabs).some(tab => tab.hasUnsaved);
  }

  async #close() {
    if (this.#hasUnsaved() && !confirm('Some changes have not been saved. Close the site without them?')) return;
    await post('close');
  }
}
