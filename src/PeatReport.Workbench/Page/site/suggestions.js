// The proposals of suggest, to take or leave.

import { get } from '../api.js';
import { button } from '../controls.js';
import { div, el, fill, muted } from '../dom.js';
import { comparisonView } from './what-if.js';

/** @import { WhatIf } from './what-if.js' */

const ABOUT = 'A suggestion is a place to probe and walk. It knows nothing of wind, ownership or unmapped habitats.';

export class Suggestions {
  /** @type {OfferedStep[] | null} Null until they are asked for. */
  #offers = null;
  #list = div('stack');
  #resets = 0;
  #whatIf;
  #onOffers;

  node = el(
    'section',
    { id: 'suggestions', className: 'stack', hidden: true },
    el('h3', {}, 'Suggestions'),
    this.#list,
  );

  /**
   * @param {WhatIf} whatIf
   * @param {(offers: OfferedStep[]) => void} onOffers
   */
  constructor(whatIf, onOffers) {
    this.#whatIf = whatIf;
    this.#onOffers = onOffers;
  }

  /** @param {boolean} hasLayout */
  reset(hasLayout) {
    this.#resets++;
    this.#offers = null;
    this.node.hidden = !hasLayout;
    this.refresh();
  }

  refresh() {
    const offers = this.#offers;
    this.#onOffers(offers?.filter(offer => !this.#isTaken(offer)) ?? []);
    if (!offers)
      fill(
        this.#list,
        div(
          'row',
          button('Look for better positions', () => this.#ask()),
        ),
      );
    else if (offers.length === 0)
      fill(
        this.#list,
        muted('No move or new route was found that would mend a Medium or High rating, a gap or a constraint.'),
      );
    else
      fill(
        this.#list,
        muted(`${ABOUT} These figures are with all of them taken.`),
        ...offers.map(each => this.#view(each)),
      );
  }

  async #ask() {
    const resets = this.#resets;
    const offers = await get('site/suggestions');
    if (resets === this.#resets) this.#offers = offers;
    this.refresh();
  }

  /** @param {OfferedStep} offer */
  #isTaken(offer) {
    return this.#whatIf.steps.some(step => isSame(step, offer.step));
  }

  /** @param {OfferedStep} offer */
  #view(offer) {
    const { id } = offer.step;
    const isTaken = this.#isTaken(offer);
    const toggle = () => (isTaken ? this.#leave(offer) : this.#take(offer));
    const needs = offer.needs.length > 0 && muted(`It takes the move of ${offer.needs.join(' and ')} with it.`);
    const control = button(`${isTaken ? 'Leave' : 'Take'} ${id}`, toggle, { name: `offer ${id}` });
    const review = isTaken && button('Review and save', () => this.#whatIf.review(), { className: 'primary' });
    return div('stack', comparisonView(offer.comparison), needs, div('row', control, review));
  }

  /** @param {OfferedStep} offer */
  #take(offer) {
    const needed = (this.#offers ?? []).filter(each => offer.needs.includes(each.step.id) && !this.#isTaken(each));
    const taken = [...needed, offer].map(each => each.step);
    // A proposal replaces any dragging of its element, so that leaving it again leaves the element as saved.
    return this.#whatIf.change(steps => [...steps.filter(step => !taken.some(each => each.id === step.id)), ...taken]);
  }

  /** @param {OfferedStep} offer */
  #leave(offer) {
    const dependent = (this.#offers ?? []).filter(each => each.needs.includes(offer.step.id));
    const left = [offer, ...dependent].map(each => each.step);
    return this.#whatIf.change(steps => steps.filter(step => !left.some(each => isSame(each, step))));
  }
}

/** @type {(first: LayoutStep, second: LayoutStep) => boolean} */
const isSame = (first, second) => JSON.stringify(first) === JSON.stringify(second);
