/** @import { View } from './view.js' */

export const INK = '#1c2124';
const LABEL_HEIGHT = 14;

/** Draws things that lie on the ground. Widths and radii are in pixels. */
export class Pen {
  /** @type {{ x: number, y: number, width: number }[]} */
  #labels = [];

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {View} view
   */
  constructor(context, view) {
    this.context = context;
    this.view = view;
  }

  /** @param {MapKey} key */
  key({ form, colour, outline }) {
    if (form === 'area') this.fill(this.path(outline.rings), colour);
    else this.stroke(this.path(outline.rings), colour, 1.6, form === 'dash' ? [9, 4] : []);
    this.stroke(this.path(outline.lines), colour, 1.6);
    this.dots(outline.points, colour, Math.max(1.3, Math.min(4.5, 5 / this.view.metresPerPixel)));
  }

  /** @param {number[][]} lines */
  path(lines) {
    const path = new Path2D();
    for (const line of lines) {
      for (let i = 0; i < line.length; i += 2) {
        const { x, y } = this.view.toPixel(line[i], line[i + 1]);
        if (i === 0) path.moveTo(x, y);
        else path.lineTo(x, y);
      }
    }
    return path;
  }

  /**
   * @param {Path2D} path
   * @param {string} colour
   */
  fill(path, colour) {
    this.context.fillStyle = colour;
    this.context.fill(path);
  }

  /**
   * @param {Path2D} path
   * @param {string} colour
   * @param {number} width
   * @param {number[]} dashes
   */
  stroke(path, colour, width, dashes = []) {
    Object.assign(this.context, { strokeStyle: colour, lineWidth: width, lineJoin: 'round', lineCap: 'round' });
    this.context.setLineDash(dashes);
    this.context.stroke(path);
  }

  /**
   * @param {number[]} points
   * @param {string} colour
   * @param {number} radius
   * @param {number} edge The width of the line round each.
   */
  dots(points, colour, radius, edge = radius / 5) {
    Object.assign(this.context, { fillStyle: colour, strokeStyle: INK, lineWidth: edge });
    this.context.setLineDash([]);
    for (let i = 0; i < points.length; i += 2) {
      const { x, y } = this.view.toPixel(points[i], points[i + 1]);
      if (x < -radius || y < -radius || x > this.view.width + radius || y > this.view.height + radius) continue;
      this.context.beginPath();
      this.context.arc(x, y, radius, 0, 2 * Math.PI);
      this.context.fill();
      this.context.stroke();
    }
  }

  /**
   * @param {HTMLImageElement} image
   * @param {Bounds} bounds
   * @param {boolean} isSmooth Classes keep their cells' edges, and shade does not.
   */
  picture(image, bounds, isSmooth) {
    if (!image.complete || image.naturalWidth === 0) return;
    const from = this.view.toPixel(bounds.west, bounds.north);
    const to = this.view.toPixel(bounds.east, bounds.south);
    // Shrunk without smoothing, a small patch of weak ground could be skipped altogether.
    this.context.imageSmoothingEnabled = isSmooth || to.x - from.x < image.naturalWidth;
    this.context.drawImage(image, from.x, from.y, to.x - from.x, to.y - from.y);
  }

  /** Marks the whole view as unknown. What is known is then drawn over it. */
  hatch() {
    const { width, height } = this.view;
    const lines = new Path2D();
    for (let x = 0; x < width + height; x += 9) {
      lines.moveTo(x, 0);
      lines.lineTo(x - height, height);
    }
    this.context.fillStyle = '#f7f5fb';
    this.context.fillRect(0, 0, width, height);
    this.stroke(lines, '#cbc0e2', 0.8);
  }

  /**
   * It is left out if it would overlap an earlier one.
   * @param {string} text
   * @param {Position} at
   */
  label(text, at) {
    const { x, y } = this.view.toPixel(at.easting, at.northing);
    Object.assign(this.context, {
      font: '600 14px "Source Sans 3"',
      strokeStyle: '#fff',
      fillStyle: INK,
      lineWidth: 3.5,
    });
    const { width } = this.context.measureText(text);
    const inLine = this.#labels.filter(other => Math.abs(other.y - y) < LABEL_HEIGHT);
    if (inLine.some(other => other.x < x + width && x < other.x + other.width)) return;

    this.#labels.push({ x, y, width });
    this.context.setLineDash([]);
    this.context.strokeText(text, x + 11, y - 7);
    this.context.fillText(text, x + 11, y - 7);
  }
}
