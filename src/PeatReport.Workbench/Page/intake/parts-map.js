// Where the added files lie, so that one on the wrong grid stands out.

import { div, fill, muted } from '../dom.js';
import { MapCanvas } from '../map/canvas.js';
import { legend } from '../map/legend.js';

const COLOURS = ['#1f5c63', '#cc6677', '#332288', '#999933', '#882255', '#44aa99', '#aa4499', '#117733'];

export class PartsMap {
  /** @type {MapKey[]} */
  #keys = [];
  #legend = div('');
  #map = new MapCanvas('Map of the added files', pen => {
    for (const key of this.#keys) pen.key(key);
  });
  node = div('stack', this.#map.node, this.#legend);

  /** @param {IntakeReview} review */
  show(review) {
    const placed = review.parts.filter(part => coordinatesOf(part.outline).length > 0);
    this.#keys = placed.map(({ name, outline }, index) => ({
      text: name,
      colour: COLOURS[index % COLOURS.length],
      form: outline.points.length > 0 ? 'point' : 'line',
      outline,
    }));
    const unplaced = review.grid ? 'Nothing can be placed yet.' : 'Choose the site’s grid to see them.';
    fill(this.#legend, placed.length > 0 ? legend(this.#keys) : muted(unplaced));
    this.#map.node.hidden = placed.length === 0;
    if (placed.length === 0) return;

    // Terrain tiles reach far beyond a site, which would be a speck among them.
    const survey = placed.filter(part => part.role !== 'terrain');
    const framed = survey.length > 0 ? survey : placed;
    this.#map.frame(boundsOf(framed.flatMap(part => coordinatesOf(part.outline))), review.grid ?? '');
  }
}

/** @param {Outline} outline */
const coordinatesOf = outline => [...outline.rings, ...outline.lines, outline.points].flat();

/** @param {number[]} coordinates */
function boundsOf(coordinates) {
  const bounds = { west: Infinity, south: Infinity, east: -Infinity, north: -Infinity };
  for (let i = 0; i < coordinates.length; i += 2) {
    bounds.west = Math.min(bounds.west, coordinates[i]);
    bounds.east = Math.max(bounds.east, coordinates[i]);
    bounds.south = Math.min(bounds.south, coordinates[i + 1]);
    bounds.north = Math.max(bounds.north, coordinates[i + 1]);
  }
  return bounds;
}
