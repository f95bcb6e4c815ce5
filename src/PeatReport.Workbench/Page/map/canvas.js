import { button } from '../controls.js';
import { div, el } from '../dom.js';
import { Gestures, ZOOM_STEP } from './gestures.js';
import { Pen } from './pen.js';
import { View } from './view.js';

/** @import { Handlers } from './gestures.js' */

const KEYS = 'Arrow keys pan, plus and minus zoom, and Enter asks about the middle.';
const LONGEST_SCALE_PIXELS = 130;
const CLOSE_METRES_PER_PIXEL = 1.25;

/** A map that can be panned and zoomed, with its buttons and scale bar. What is on it is the caller's to paint. */
export class MapCanvas {
  view = new View();
  #scale = div('scale');
  #grid = el('span');
  #canvas;
  #paint;
  /** @type {Bounds | null} */
  #whole = null;
  #needsFitting = false;
  #isDue = false;

  /**
   * @param {string} label
   * @param {(pen: Pen) => void} paint
   * @param {Handlers} handlers
   */
  constructor(label, paint, handlers = {}) {
    this.#paint = paint;
    this.#canvas = el('canvas', { tabIndex: 0, role: 'application', ariaLabel: `${label}. ${KEYS}` });
    /** @type {(text: string, name: string, change: () => void) => HTMLElement} */
    const tool = (text, name, change) => {
      const press = () => {
        change();
        this.redraw();
      };
      return button(text, press, { ariaLabel: name, title: name });
    };
    const tools = div(
      'tools',
      tool('+', 'Zoom in', () => this.view.zoom(ZOOM_STEP)),
      tool('−', 'Zoom out', () => this.view.zoom(1 / ZOOM_STEP)),
      tool('Fit', 'Fit the whole site', () => (this.#needsFitting = true)),
    );
    this.node = div('map', this.#canvas, tools, div('foot', this.#scale, this.#grid));
    new Gestures(this.#canvas, this.view, handlers, () => this.redraw());
    new ResizeObserver(() => this.redraw()).observe(this.#canvas);
    document.fonts.ready.then(() => this.redraw());
  }

  /**
   * @param {Bounds} whole
   * @param {string} gridName
   * @param {boolean} fitsNow Otherwise the view stays where the user left it.
   */
  frame(whole, gridName, fitsNow = true) {
    this.#whole = whole;
    this.#needsFitting ||= fitsNow;
    this.#grid.textContent = `${gridName} · grid north is up`;
    this.redraw();
  }

  /** @param {Position} at */
  goTo(at) {
    this.#needsFitting = false;
    this.view.centre = at;
    this.view.metresPerPixel = CLOSE_METRES_PER_PIXEL;
    this.redraw();
  }

  focus() {
    this.#canvas.focus();
  }

  redraw() {
    if (this.#isDue) return;
    this.#isDue = true;
    requestAnimationFrame(() => {
      this.#isDue = false;
      this.#draw();
    });
  }

  #draw() {
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    const context = this.#canvas.getContext('2d');
    if (!context || !this.#whole || width === 0) return;

    Object.assign(this.view, { width, height });
    if (this.#needsFitting) this.view.fit(this.#whole);
    this.#needsFitting = false;

    // Setting its size also clears it.
    this.#canvas.width = Math.round(width * devicePixelRatio);
    this.#canvas.height = Math.round(height * devicePixelRatio);
    context.scale(devicePixelRatio, devicePixelRatio);
    this.#paint(new Pen(context, this.view));
    this.#drawScale();
  }

  #drawScale() {
    const most = LONGEST_SCALE_PIXELS * this.view.metresPerPixel;
    const power = 10 ** Math.floor(Math.log10(most));
    const metres = power * ([5, 2].find(step => step * power <= most) ?? 1);
    this.#scale.style.width = `${metres / this.view.metresPerPixel}px`;
    this.#scale.textContent = metres < 1000 ? `${metres} m` : `${metres / 1000} km`;
  }
}
