// The elements on the map: where they stand, where they are being tried, and which lies under the pointer.

import { distance } from '../map/gestures.js';
import { INK, Pen } from '../map/pen.js';

/** @import { View } from '../map/view.js' */

const SELECTED = '#00a3d9';
const SLIDE = '#c2187a';
const OFFERED = '#5b2fc2';
const FORMER = '#565f64';
const MARKER_PIXELS = 7;
const REACH_PIXELS = 11;
const NOTHING = { rings: [], lines: [], points: [] };

/** @type {MapKey[]} */
export const LAYOUT_KEYS = [
  { text: 'Path of a slide', colour: SLIDE, form: 'line', outline: NOTHING },
  { text: 'Suggested', colour: OFFERED, form: 'dash', outline: NOTHING },
  { text: 'Before the change', colour: FORMER, form: 'dash', outline: NOTHING },
];

/** @type {(element: MappedElement) => boolean} */
const isRoute = element => element.kind === 'track' || element.kind === 'cable';

/** @type {(element: MappedElement) => boolean} */
const isMarked = element => !isRoute(element) && element.kind !== 'hardstand';

export class Layout {
  /** @type {MappedElement[]} */
  tried = [];
  /** @type {MappedElement[]} */
  offered = [];
  /** @type {number[][]} */
  slidePaths = [];
  /** @type {string | null} */
  selectedId = null;
  /** @type {Position | null} The ground that was clicked. */
  place = null;
  /** @type {{ ids: string[], east: number, north: number } | null} What is being dragged. */
  held = null;
  /** @type {MappedElement[]} */
  #saved = [];
  #probe;

  /** @param {View} view */
  constructor(view) {
    // It draws nothing: a canvas can tell whether a point is on a path.
    const context = /** @type {CanvasRenderingContext2D} */ (document.createElement('canvas').getContext('2d'));
    context.lineWidth = REACH_PIXELS;
    this.#probe = new Pen(context, view);
  }

  /** @param {MappedElement[]} elements */
  load(elements) {
    const order = (/** @type {MappedElement} */ element) => Number(!isRoute(element)) + Number(isMarked(element));
    this.#saved = elements.toSorted((a, b) => order(a) - order(b));
  }

  /** @param {string | null} id */
  find(id) {
    return this.#shown().find(element => element.id === id);
  }

  /** @param {Pixel} pixel */
  at(pixel) {
    const pen = this.#probe;
    return this.#shown().findLast(element => {
      const { centre, outline } = element;
      const marker = centre && isMarked(element) && pen.view.toPixel(centre.easting, centre.northing);
      return (
        (marker && distance(marker, pixel) <= REACH_PIXELS) ||
        pen.context.isPointInPath(pen.path(outline.rings), pixel.x, pixel.y) ||
        pen.context.isPointInStroke(pen.path(outline.lines), pixel.x, pixel.y)
      );
    });
  }

  /**
   * @param {Pen} pen
   * @param {boolean} showsElements
   */
  paint(pen, showsElements) {
    const edgeOf = (/** @type {MappedElement} */ { outline }) => pen.path([...outline.rings, ...outline.lines]);
    if (showsElements) {
      const former = this.#saved.filter(element => this.tried.some(each => each.id === element.id));
      for (const element of former) pen.stroke(edgeOf(element), FORMER, 1.5, [4, 4]);
      for (const element of this.#shown()) this.#paintElement(pen, element);
      for (const element of this.offered) pen.stroke(edgeOf(element), OFFERED, 2, [6, 4]);
      pen.stroke(pen.path(this.slidePaths), '#fff', 5);
      pen.stroke(pen.path(this.slidePaths), SLIDE, 2.5);
      this.#label(pen);
    }
    if (this.place) pen.dots([this.place.easting, this.place.northing], SELECTED, 6, 2);
  }

  /** @param {Pen} pen */
  #label(pen) {
    /** @type {(element: MappedElement) => number} Where labels collide, the lowest is kept. */
    const rank = ({ id, kind }) => (id === this.selectedId ? 0 : kind === 'turbine' ? 1 : 2);
    const marked = this.#shown().filter(isMarked);
    for (const { id, centre } of marked.toSorted((a, b) => rank(a) - rank(b))) if (centre) pen.label(id, centre);
  }

  #shown() {
    return this.#saved.map(saved => {
      const tried = this.tried.find(each => each.id === saved.id);
      return tried ? { ...tried, group: saved.group } : saved;
    });
  }

  /**
   * @param {Pen} pen
   * @param {MappedElement} element
   */
  #paintElement(pen, element) {
    const { id, outline, centre, rating } = element;
    const held = this.held?.ids.includes(id) ? this.held : null;
    // Until it is dropped and assessed, it has no rating.
    const shade = held ? '#fff' : (rating.shade ?? '#fff');
    const [area, line] = [pen.path(outline.rings), pen.path(outline.lines)];
    const marker = centre && isMarked(element) ? [centre.easting, centre.northing] : outline.points;

    pen.context.save();
    if (held) pen.context.translate(held.east / pen.view.metresPerPixel, -held.north / pen.view.metresPerPixel);
    if (id === this.selectedId) {
      pen.stroke(area, SELECTED, 7);
      pen.stroke(line, SELECTED, 10);
      pen.dots(marker, SELECTED, MARKER_PIXELS + 4, 0.01);
    }
    pen.stroke(line, INK, 4.5);
    pen.stroke(line, shade, 2.2);
    pen.fill(area, `${shade === '#fff' ? '#ffffff' : shade}b3`);
    pen.stroke(area, INK, 1.3);
    pen.dots(marker, shade, element.kind === 'turbine' ? MARKER_PIXELS : MARKER_PIXELS - 3, 1.8);
    pen.context.restore();
  }
}
