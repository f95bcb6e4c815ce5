// The changes to the layout that are being tried. Nothing is written until they are saved.

import { address, post } from '../api.js';
import { button, field, form, submit } from '../controls.js';
import { caution, div, el, fill, list } from '../dom.js';
import { tell, warn } from '../messages.js';
import { pairsView } from './sheet.js';

export class WhatIf {
  /** @type {LayoutStep[]} The changes whose figures are shown. Of those for one element, the last holds. */
  steps = [];
  /** @type {MappedElement[]} The elements that those changes affect. */
  #tried = [];
  /** @type {MappedElement[]} */
  #saved = [];
  #figures = el('div', { className: 'stack', ariaLive: 'polite' });
  #details = div('stack');
  #comment = el('input');
  #stamp = '';
  #queue = Promise.resolve();
  #onChanged;

  node = el(
    'section',
    { id: 'what-if', className: 'trial stack', hidden: true },
    el('h2', {}, 'What if'),
    this.#figures,
    form(
      'stack',
      () => this.#save(),
      field('Reason, kept with the move', this.#comment),
      div(
        'row',
        submit('Save the moves'),
        button('Undo', () => this.change(steps => steps.slice(0, -1))),
        button('Discard', () => this.change(() => [])),
      ),
    ),
    this.#details,
  );

  /** @param {(comparison: LayoutComparison | null) => void} onChanged */
  constructor(onChanged) {
    this.#onChanged = onChanged;
  }

  /**
   * @param {string} id
   * @param {number} east
   * @param {number} north
   */
  async shift(id, east, north) {
    // A step says where the element is to be, so it is not made again after another tab has saved it.
    await this.change(steps => {
      const from = this.#find(id)?.centroid;
      if (!from) return steps;
      return [...steps, { id, to: { easting: from.easting + east, northing: from.northing + north }, isRoute: false }];
    });
    this.node.scrollIntoView({ block: 'nearest' });
  }

  /** @param {string} id */
  async putBack(id) {
    await this.change(steps => [...steps, { id, to: null, isRoute: false }]);
    if (this.#find(id)?.isMoved) tell(`${id} still follows a structure that has moved.`);
  }

  /** @param {string} id */
  #find(id) {
    return [...this.#tried, ...this.#saved].find(each => each.id === id);
  }

  /** Brings the figures into view, with the keyboard at the form that saves them. */
  review() {
    this.#comment.focus({ preventScroll: true });
    this.node.scrollIntoView({ block: 'nearest' });
  }

  /**
   * Changes are assessed in turn, and one that is refused leaves the others as they were.
   * @param {(steps: LayoutStep[]) => LayoutStep[]} edit
   */
  change(edit) {
    const done = this.#queue.then(async () => {
      const steps = edit(this.steps);
      this.#show(steps, steps.length > 0 ? await post('site/what-if', steps) : null);
    });
    this.#queue = done.catch(() => {});
    return done;
  }

  /**
   * After the site's files change, the changes are tried again. The user is told of any that no longer can be.
   * @param {string} stamp
   * @param {MappedElement[]} elements
   */
  async rebase(stamp, elements) {
    const canTry = (/** @type {LayoutStep} */ { id, to }) =>
      elements.some(each => (to ? each.group.includes(id) : each.id === id));
    this.#saved = elements;
    await this.#queue;
    const earlier = this.steps;
    await this.change(steps => steps.filter(canTry));
    const lost = earlier.filter(
      step => !canTry(step) || (step.isRoute && !this.#tried.some(each => each.id === step.id)),
    );
    if (lost.length > 0)
      warn(
        'The site has changed, so these can no longer be tried.',
        lost.map(step => step.id),
      );
    this.#stamp = stamp;
  }

  /**
   * @param {LayoutStep[]} steps
   * @param {LayoutComparison | null} comparison
   */
  #show(steps, comparison) {
    const hasChanges = comparison !== null && comparison.elements.length > 0;
    this.steps = hasChanges ? steps : [];
    this.#tried = comparison?.elements.map(each => each.element) ?? [];
    this.node.hidden = !hasChanges;
    this.#onChanged(hasChanges ? comparison : null);
    if (!hasChanges) return;

    const latest = comparison.elements.find(each => each.element.id === steps.at(-1)?.id) ?? comparison.elements[0];
    const others = comparison.elements.filter(each => each !== latest);
    const summary = el('summary', {}, `Also changed: ${others.map(each => each.element.id).join(', ')}`);
    fill(
      this.#figures,
      comparisonView(latest),
      div('', el('strong', {}, 'The whole site'), pairsView(comparison.site)),
      ...comparison.cautions.map(caution),
    );
    fill(
      this.#details,
      others.length > 0 && el('details', {}, summary, div('stack', ...others.map(comparisonView))),
      comparison.reasons.length > 0 &&
        el('details', {}, el('summary', {}, 'Reasons for that verdict'), list(comparison.reasons)),
    );
  }

  async #save() {
    await this.#queue;
    await post(address('site/moves', { stamp: this.#stamp }), { steps: this.steps, comment: this.#comment.value });
    // The elements stay drawn where they were tried, until the site has been built again.
    this.steps = [];
    this.#comment.value = '';
    this.node.hidden = true;
    tell('Saved, and listed under Revisions. Your layout file is unchanged.');
  }
}

/** @param {ElementTrial} comparison */
export function comparisonView({ element, move, figures }) {
  return div('', el('p', {}, el('strong', {}, element.id), `, ${move}`), pairsView(figures));
}
