const LEAST_METRES_PER_PIXEL = 0.05;
const MOST_METRES_PER_PIXEL = 5000;
const LEAST_FRAMED_METRES = 200;
const MARGIN = 1.12;

/** Which ground is on the screen. The site's grid is flat, so this is only a shift and a scale. */
export class View {
  centre = { easting: 0, northing: 0 };
  metresPerPixel = 1;
  width = 0;
  height = 0;

  /** @type {(easting: number, northing: number) => Pixel} */
  toPixel = (easting, northing) => ({
    x: this.width / 2 + (easting - this.centre.easting) / this.metresPerPixel,
    y: this.height / 2 - (northing - this.centre.northing) / this.metresPerPixel,
  });

  /** @type {(pixel: Pixel) => Position} */
  toGround = ({ x, y }) => ({
    easting: this.centre.easting + (x - this.width / 2) * this.metresPerPixel,
    northing: this.centre.northing - (y - this.height / 2) * this.metresPerPixel,
  });

  get middle() {
    return { x: this.width / 2, y: this.height / 2 };
  }

  /** @param {Bounds} bounds */
  fit({ west, south, east, north }) {
    const across = Math.max(east - west, LEAST_FRAMED_METRES) / this.width;
    const down = Math.max(north - south, LEAST_FRAMED_METRES) / this.height;
    this.centre = { easting: (west + east) / 2, northing: (south + north) / 2 };
    this.metresPerPixel = MARGIN * Math.max(across, down);
  }

  /**
   * Slides the ground across the screen.
   * @param {number} right
   * @param {number} down
   */
  pan(right, down) {
    this.centre = this.toGround({ x: this.middle.x - right, y: this.middle.y - down });
  }

  /**
   * @param {number} factor Over 1 to come closer.
   * @param {Pixel} about The ground there stays put.
   */
  zoom(factor, about = this.middle) {
    const held = this.toGround(about);
    const wanted = this.metresPerPixel / factor;
    this.metresPerPixel = Math.min(MOST_METRES_PER_PIXEL, Math.max(LEAST_METRES_PER_PIXEL, wanted));
    const now = this.toPixel(held.easting, held.northing);
    this.pan(about.x - now.x, about.y - now.y);
  }
}
