// Which layers are shown, their legends, and their painting.

import { address } from '../api.js';
import { choice, field, tick } from '../controls.js';
import { div, el, fill, muted } from '../dom.js';
import { legend } from '../map/legend.js';
import { LAYOUT_KEYS } from './layout.js';

/** @import { Pen } from '../map/pen.js' */

const LAYOUT = 'layout';

export class Layers {
  node = div('stack');
  /** @type {MapLayer[]} */
  #all = [];
  /** @type {Map<string, boolean>} What the user has switched, which outlasts a rebuild. */
  #switched = new Map();
  /** @type {Map<string, HTMLImageElement>} */
  #pictures = new Map();
  #stamp = '';
  #redraw;

  /** @param {() => void} redraw */
  constructor(redraw) {
    this.#redraw = redraw;
  }

  get isEmpty() {
    return this.#all.length === 0;
  }

  get showsLayout() {
    return this.#switched.get(LAYOUT) ?? true;
  }

  get areLoaded() {
    return [...this.#pictures.values()].every(picture => picture.complete);
  }

  /**
   * @param {SiteMap} map
   * @param {string} stamp
   */
  load(map, stamp) {
    const keys = [...map.ratings, ...LAYOUT_KEYS];
    const layout = {
      id: LAYOUT,
      title: 'Layout, by rating',
      keys,
      isGround: false,
      isShown: true,
      picture: null,
      note: null,
    };
    this.#all = map.elements.length > 0 ? [...map.layers, layout] : map.layers;
    this.#stamp = stamp;
    this.#pictures.clear();
    for (const layer of this.#shown()) if (layer.picture) this.#pictureOf(layer);
    this.#list();
  }

  /** @param {Pen} pen */
  paint(pen) {
    for (const layer of this.#shown()) {
      if (layer.isGround) pen.hatch();
      if (layer.picture) pen.picture(this.#pictureOf(layer), layer.picture, !layer.isGround);
      for (const key of layer.keys) pen.key(key);
    }
  }

  #shown() {
    return this.#all.filter(layer => this.#switched.get(layer.id) ?? layer.isShown);
  }

  /** @param {MapLayer} layer */
  #pictureOf({ id }) {
    const src = address('site/picture', { layer: id, stamp: this.#stamp });
    const picture = this.#pictures.get(id) ?? el('img', { src, onload: this.#redraw });
    this.#pictures.set(id, picture);
    return picture;
  }

  #list() {
    const grounds = this.#all.filter(layer => layer.isGround);
    const ground = this.#shown().find(layer => layer.isGround);
    const options = [...grounds.map(layer => [layer.id, layer.title]), ['', 'Nothing']];
    const pick = (/** @type {string} */ id) => {
      for (const layer of grounds) this.#switched.set(layer.id, layer.id === id);
      this.#list();
    };
    const topFirst = this.#all.filter(layer => !layer.isGround).reverse();
    fill(
      this.node,
      field('Colour the ground by', choice('ground', options, ground?.id ?? '', pick)),
      ground && legend(ground.keys),
      ground?.note && muted(ground.note),
      el('fieldset', {}, el('legend', {}, 'Show'), ...topFirst.map(layer => this.#overlay(layer))),
    );
    this.#redraw();
  }

  /** @param {MapLayer} layer */
  #overlay(layer) {
    const checked = this.#shown().includes(layer);
    const box = el('input', { type: 'checkbox', name: layer.id, checked });
    box.onchange = () => {
      this.#switched.set(layer.id, box.checked);
      this.#list();
    };
    return div('', tick(layer.title, box), checked && legend(layer.keys));
  }
}
