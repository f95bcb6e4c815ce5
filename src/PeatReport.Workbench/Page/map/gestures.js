// Turns the mouse, fingers and keys into pans, zooms, clicks and drags.

/** @import { View } from './view.js' */

/**
 * @typedef {object} Drag Something on the map that has been taken hold of.
 * @property {(east: number, north: number) => void} move
 * @property {(east: number, north: number) => void} drop
 * @property {() => void} cancel
 */

/**
 * @typedef {object} Handlers
 * @property {(pixel: Pixel) => void} [click]
 * @property {(pixel: Pixel) => Drag | null} [grab] Null where there is nothing to take, so that the map pans.
 */

const CLICK_PIXELS = 4;
const KEY_PIXELS = 60;
export const ZOOM_STEP = 1.5;

/** @type {Record<string, number[]>} */
const ARROWS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** @type {(a: Pixel, b: Pixel) => number} */
export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** @type {(event: MouseEvent) => Pixel} */
const pixelOf = event => ({ x: event.offsetX, y: event.offsetY });

export class Gestures {
  /** @type {Map<number, Pixel>} */
  #pointers = new Map();
  /** @type {{ start: Pixel, hasMoved: boolean, drag: Drag | null } | null} */
  #press = null;
  #canvas;
  #view;
  #handlers;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {View} view
   * @param {Handlers} handlers
   * @param {() => void} redraw
   */
  constructor(canvas, view, handlers, redraw) {
    this.#canvas = canvas;
    this.#view = view;
    this.#handlers = handlers;
    canvas.onpointerdown = event => this.#down(event);
    canvas.onpointermove = event => this.#move(event) && redraw();
    canvas.onpointerup = event => this.#up(event);
    canvas.onpointercancel = event => this.#pointers.delete(event.pointerId) && this.#abandon();
    canvas.onkeydown = event => {
      if (event.ctrlKey || event.metaKey || event.altKey || !this.#key(event)) return;
      event.preventDefault();
      redraw();
    };
    canvas.onwheel = event => {
      event.preventDefault();
      view.zoom(ZOOM_STEP ** (-event.deltaY / 150), pixelOf(event));
      redraw();
    };
  }

  /** @param {PointerEvent} event */
  #down(event) {
    if (event.button !== 0) return;
    const start = pixelOf(event);
    this.#canvas.setPointerCapture(event.pointerId);
    this.#pointers.set(event.pointerId, start);
    if (this.#pointers.size > 1) this.#abandon();
    else this.#press = { start, hasMoved: false, drag: this.#handlers.grab?.(start) ?? null };
  }

  /**
   * True if anything moved.
   * @param {PointerEvent} event
   */
  #move(event) {
    const now = pixelOf(event);
    const last = this.#pointers.get(event.pointerId);
    const press = this.#press;
    if (!last) this.#canvas.classList.toggle('over-movable', Boolean(this.#handlers.grab?.(now)));
    if (!last || (press && !press.hasMoved && distance(press.start, now) < CLICK_PIXELS)) return false;

    this.#pointers.set(event.pointerId, now);
    if (press) press.hasMoved = true;
    const otherFinger = [...this.#pointers.values()].find(pixel => pixel !== now);
    if (otherFinger) this.#view.zoom(distance(now, otherFinger) / (distance(last, otherFinger) || 1), otherFinger);
    else if (press?.drag) press.drag.move(...this.#metres(press.start, now));
    else this.#view.pan(now.x - last.x, now.y - last.y);
    return true;
  }

  /** @param {PointerEvent} event */
  #up(event) {
    const press = this.#press;
    this.#pointers.delete(event.pointerId);
    this.#press = null;
    if (press?.hasMoved) press.drag?.drop(...this.#metres(press.start, pixelOf(event)));
    else if (press) this.#handlers.click?.(press.start);
  }

  #abandon() {
    this.#press?.drag?.cancel();
    this.#press = null;
  }

  /**
   * False for a key that is not the map's.
   * @param {KeyboardEvent} event
   */
  #key({ key, shiftKey }) {
    const step = shiftKey ? KEY_PIXELS / 10 : KEY_PIXELS;
    if (key in ARROWS) this.#view.pan(step * ARROWS[key][0], step * ARROWS[key][1]);
    else if (key === '+' || key === '=') this.#view.zoom(ZOOM_STEP);
    else if (key === '-') this.#view.zoom(1 / ZOOM_STEP);
    else if (key === 'Enter') this.#handlers.click?.(this.#view.middle);
    else if (key === 'Escape') this.#abandon();
    else return false;
    return true;
  }

  /**
   * East and north, in whole metres.
   * @param {Pixel} from
   * @param {Pixel} to
   * @returns {[number, number]}
   */
  #metres(from, to) {
    const scale = this.#view.metresPerPixel;
    return [Math.round((to.x - from.x) * scale), Math.round((from.y - to.y) * scale)];
  }
}
