// Takes dropped files, and shows what each is taken for. It serves a new site and an open one alike.
import { get, latestOnly, post } from '../api.js';
import { card, caution, div, fill } from '../dom.js';
import { findingCard, grouped } from '../finding.js';
import { dropZone } from './drop.js';
import { partCard } from './part.js';
import { PartsMap } from './parts-map.js';

export class Intake {
  #parts = div('stack');
  #faults = div('stack');
  #map = new PartsMap();
  #route;
  #choices;
  #onReview;

  /**
   * @param {string} route
   * @param {IntakeChoices} choices
   * @param {string} method
   * @param {(review: IntakeReview) => void} onReview
   */
  constructor(route, choices, method, onReview) {
    this.#route = route;
    this.#choices = choices;
    this.#onReview = onReview;
    /** @type {IntakeForm} The program keeps it too, so that it outlasts a reload. */
    this.said = choices.form ?? { method, grid: '', roles: {}, readings: {}, replaced: {}, ids: {} };
    this.drop = dropZone(route, choices.maxFileBytes, () => this.review());
    this.grids = choices.grids.map(grid => [grid.code, `${grid.name} (${grid.code})`]);
    this.side = div('stack');
    this.node = div(
      'columns',
      div('stack', this.#faults, this.#parts),
      div('stack', this.side, card('Where they lie', this.#map.node)),
    );
    this.node.hidden = true;
  }

  /** @type {(route: string, method: string, onReview: (review: IntakeReview) => void) => Promise<Intake>} */
  static open = async (route, method, onReview) => new Intake(route, await get(`${route}/choices`), method, onReview);

  /** Shows the files that were dropped before the page was loaded. */
  async resume() {
    if (this.#choices.form) await this.review();
  }

  async review() {
    this.node.ariaBusy = 'true';
    await this.#showLatest(post(`${this.#route}/review`, this.said)).finally(() => (this.node.ariaBusy = null));
  }

  async clear() {
    await post(`${this.#route}/clear`);
    Object.assign(this.said, { roles: {}, readings: {}, replaced: {}, ids: {} });
    await this.review();
  }

  #showLatest = latestOnly((/** @type {IntakeReview} */ review) => {
    this.node.hidden = review.parts.length === 0;
    const context = {
      said: this.said,
      roles: review.roles,
      grids: this.grids,
      kinds: this.#choices.kinds,
      changed: () => this.review(),
      remove: (/** @type {string} */ file) => post(`${this.#route}/forget`, file).then(() => this.review()),
    };
    const rank = (/** @type {ReviewedPart} */ part) =>
      [part.isDamaged, part.isInDoubt, Boolean(part.role), true].indexOf(true);
    const serious = grouped(review.findings.filter(finding => finding.severity !== 'note'));
    fill(this.#faults, ...review.blockers.map(caution), ...serious.map(group => findingCard(group)));
    fill(this.#parts, ...review.parts.toSorted((a, b) => rank(a) - rank(b)).map(part => partCard(part, context)));
    this.#map.show(review);
    this.#onReview(review);
  });
}
