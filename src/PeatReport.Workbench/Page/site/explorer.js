// The map's tab: layers on the left, and on the right whatever was clicked or is being tried.

import { address, get, latestOnly, post } from '../api.js';
import { button, choice, field } from '../controls.js';
import { div, el, fill, list, muted } from '../dom.js';
import { MapCanvas } from '../map/canvas.js';
import { attempt } from '../messages.js';
import { Layers } from './layers.js';
import { Layout } from './layout.js';
import { moveForm, sheetView } from './sheet.js';
import { Suggestions } from './suggestions.js';
import { WhatIf } from './what-if.js';

/** @import { Pen } from '../map/pen.js' */

export class ExplorerTab {
  #map = new MapCanvas('Map of the site', pen => this.#paint(pen), {
    click: pixel => attempt(() => this.#click(pixel)),
    grab: pixel => this.#grab(pixel),
  });
  #layers = new Layers(() => this.#map.redraw());
  #layout = new Layout(this.#map.view);
  #whatIf = new WhatIf(comparison => this.#showTrial(comparison));
  #suggestions = new Suggestions(this.#whatIf, offers => this.#showOffers(offers));
  #picker = div('stack');
  #sheet = el('div', { id: 'sheet', className: 'stack', ariaLive: 'polite' }, muted('Calculating…'));
  #reasons = div('stack');
  #loaded = Promise.resolve();
  /** @type {string | null} */
  #stamp = null;

  node = div(
    'explorer',
    el('section', { className: 'panel left stack', ariaLabel: 'Layers' }, this.#layers.node),
    this.#map.node,
    el(
      'section',
      { className: 'panel right stack', ariaLabel: 'Results' },
      this.#picker,
      this.#whatIf.node,
      this.#sheet,
      this.#reasons,
      this.#suggestions.node,
    ),
  );

  get hasUnsaved() {
    return this.#whatIf.steps.length > 0;
  }

  /** @param {SiteStatus} site */
  update({ stamp }) {
    if (stamp && stamp !== this.#stamp) this.#loaded = this.#load(stamp);
    return this.#loaded;
  }

  /**
   * Brings an element, or else a place, to the middle of the map, and shows its sheet.
   * @param {string | null} id
   * @param {Position | null} at
   */
  visit(id, at = null) {
    const place = this.#layout.find(id)?.centre ?? at;
    if (place) this.#map.goTo(place);
    return this.#select(id, id ? null : at);
  }

  focusMap() {
    this.#map.focus();
  }

  /** @param {string} stamp */
  async #load(stamp) {
    this.#stamp = stamp;
    /** @type {SiteMap} */
    const map = await get('site/map');
    if (stamp !== this.#stamp) return;

    this.#map.frame(map.bounds, map.grid, this.#layers.isEmpty);
    this.#layers.load(map, stamp);
    this.#layout.load(map.elements);
    this.#suggestions.reset(map.elements.some(element => element.centre));
    const options = [['', 'Choose…'], ...map.elements.map(each => [each.id, `${each.id} – ${each.rating.text}`])];
    const picker = choice('element', options, '', id => this.visit(id || null));
    fill(this.#picker, map.elements.length > 0 && field('Go to an element', picker));
    fill(this.#reasons, map.reasons.length > 0 && el('h3', {}, 'Reasons for the verdict'), list(map.reasons));
    await this.#whatIf.rebase(stamp, map.elements);
  }

  /** @param {Pen} pen */
  #paint(pen) {
    this.#layers.paint(pen);
    this.#layout.paint(pen, this.#layers.showsLayout);
    if (this.#layers.areLoaded) this.node.dataset.painted = 'true';
  }

  /** @param {Pixel} pixel */
  #click(pixel) {
    const element = this.#layers.showsLayout ? this.#layout.at(pixel) : undefined;
    return this.#select(element?.id ?? null, element ? null : this.#map.view.toGround(pixel));
  }

  /** @param {Pixel} pixel */
  #grab(pixel) {
    const element = this.#layers.showsLayout ? this.#layout.at(pixel) : undefined;
    if (!element?.group.length) return null;

    const hold = (/** @type {number} */ east, /** @type {number} */ north) => {
      this.#layout.held = east || north ? { ids: element.group, east, north } : null;
      this.#map.redraw();
    };
    const drop = async (/** @type {number} */ east, /** @type {number} */ north) => {
      Object.assign(this.#layout, { selectedId: element.id, place: null });
      await attempt(() => this.#whatIf.shift(element.id, east, north));
      hold(0, 0);
    };
    return { move: hold, drop, cancel: () => hold(0, 0) };
  }

  /**
   * @param {string | null} id
   * @param {Position | null} place
   */
  #select(id, place) {
    const element = this.#layout.find(id);
    Object.assign(this.#layout, { selectedId: element?.id ?? null, place });
    const picker = this.#picker.querySelector('select');
    if (picker) picker.value = element?.id ?? '';
    if (element) return this.#showSheet(post(address('site/element', { id }), this.#whatIf.steps));
    return this.#showSheet(place ? get(address('site/ground', { ...place })) : null);
  }

  #showSheet = latestOnly((/** @type {InfoSheet | null} */ sheet) => {
    const element = this.#layout.find(this.#layout.selectedId);
    const mover =
      element &&
      element.group.length > 0 &&
      moveForm(element.id, (east, north) => this.#whatIf.shift(element.id, east, north));
    const putBack =
      element?.isMoved &&
      div(
        'row',
        button('Put back as drawn', () => this.#whatIf.putBack(element.id)),
      );
    const isTried = element && this.hasUnsaved && muted('With the changes that are being tried.');
    const help = muted('Click the ground or an element for its figures. Drag a turbine to try another position.');
    fill(this.#sheet, ...(sheet ? [...sheetView(sheet, isTried), mover, putBack] : [help]));
    this.#layout.slidePaths = sheet?.slidePaths.lines ?? [];
    this.#map.redraw();
  });

  /** @param {LayoutComparison | null} comparison */
  #showTrial(comparison) {
    this.#layout.tried = comparison?.elements.map(each => each.element) ?? [];
    this.#layout.slidePaths = [];
    this.#reasons.hidden = comparison !== null;
    this.#suggestions.refresh();
    this.#map.redraw();
    attempt(() => this.#select(this.#layout.selectedId, this.#layout.place));
  }

  /** @param {OfferedStep[]} offers */
  #showOffers(offers) {
    this.#layout.offered = offers.map(offer => offer.comparison.element);
    this.#map.redraw();
  }
}
