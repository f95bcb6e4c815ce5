// Shows what each added file is taken for, and makes the site.

import { latestOnly, post } from '../api.js';
import { button, choice, field, form, numberBox, submit } from '../controls.js';
import { capitalised, card, caution, div, el, fill, list, muted } from '../dom.js';
import { findingCard } from '../finding.js';
import { partCard } from './part.js';
import { PartsMap } from './parts-map.js';

export class Intake {
  #parts = div('stack');
  #faults = div('stack');
  #missing = div('stack');
  #map = new PartsMap();
  #choices;
  #onShown;
  /** @type {IntakeForm} */
  #said;

  /**
   * @param {StartChoices} choices
   * @param {(hasFiles: boolean) => void} onShown
   */
  constructor(choices, onShown) {
    this.#choices = choices;
    this.#onShown = onShown;
    this.#said = { method: choices.methods[0], grid: '', roles: {}, readings: {} };
    const site = div('stack', card('The site', this.#form()), card('Where they lie', this.#map.node), this.#missing);
    this.node = div('columns', div('stack', this.#faults, this.#parts), site);
    this.node.hidden = true;
  }

  review() {
    return this.#showLatest(post('start/review', this.#said));
  }

  #showLatest = latestOnly((/** @type {IntakeReview} */ review) => {
    this.node.hidden = review.parts.length === 0;
    this.#onShown(review.parts.length > 0);
    const context = { said: this.#said, roles: review.roles, grids: this.#grids(), changed: () => this.review() };
    const usedFirst = review.parts.toSorted((a, b) => Number(!a.role) - Number(!b.role));
    const serious = review.findings.filter(finding => finding.severity !== 'note');
    fill(this.#faults, ...review.blockers.map(caution), ...serious.map(finding => findingCard(finding)));
    fill(this.#parts, ...usedFirst.map(part => partCard(part, context)));
    fill(this.#missing, review.missing.length > 0 && card('Not supplied', list(review.missing)));
    this.#map.show(review);
  });

  #grids() {
    return this.#choices.grids.map(grid => [grid.code, `${grid.name} (${grid.code})`]);
  }

  #form() {
    const name = el('input', { required: true });
    const parent = el('input', { required: true, value: this.#choices.parent });
    const [strength, cohesion, friction] = [numberBox(), numberBox(), numberBox()];
    const methods = this.#choices.methods.map(method => [method, capitalised(method)]);
    const saying = (/** @type {'method' | 'grid'} */ key) => (/** @type {string} */ value) => {
      this.#said[key] = value;
      return this.review();
    };
    const create = () =>
      post('start/create', {
        files: this.#said,
        name: name.value,
        parent: parent.value,
        undrainedStrengthKpa: strength.valueAsNumber,
        cohesionKpa: cohesion.valueAsNumber,
        frictionAngleDeg: friction.valueAsNumber,
      });

    return form(
      'stack',
      create,
      field('Name of the site', name),
      div(
        'row',
        field('Site grid', choice('grid', [['', 'As the layers state'], ...this.#grids()], '', saying('grid'))),
        field('Risk method', choice('method', methods, this.#said.method, saying('method'))),
      ),
      div(
        'row',
        field('Undrained strength, kPa', strength),
        field('Cohesion, kPa', cohesion),
        field('Friction angle, °', friction),
      ),
      muted('The design values are yours to judge, so none is filled in.'),
      field('Make its folder in', parent),
      div(
        'row',
        submit('Create the site'),
        button('Remove all files', () => this.#clear()),
      ),
    );
  }

  async #clear() {
    await post('start/clear');
    Object.assign(this.#said, { roles: {}, readings: {} });
    await this.review();
  }
}
