// What only the user can say of a new site.
import { post } from '../api.js';
import { button, choice, field, form, numberBox, submit } from '../controls.js';
import { capitalised, div, el, muted } from '../dom.js';

/** @import { Intake } from '../intake/intake.js' */

/** @type {(intake: Intake, choices: StartChoices) => HTMLElement} */
export function newSiteForm(intake, choices) {
  const name = el('input', { name: 'name', required: true });
  const parent = el('input', { name: 'parent', required: true, value: choices.parent });
  const [strength, cohesion, friction] = ['strength', 'cohesion', 'friction'].map(each => numberBox({ name: each }));
  for (const box of [name, parent, strength, cohesion, friction]) {
    box.value = sessionStorage.getItem(box.name) ?? box.value;
    box.oninput = () => sessionStorage.setItem(box.name, box.value);
  }

  const { said } = intake;
  const methods = choices.methods.map(method => [method, capitalised(method)]);
  const saying = (/** @type {'method' | 'grid'} */ key) => (/** @type {string} */ value) => {
    said[key] = value;
    return intake.review();
  };
  async function create() {
    await post('start/create', {
      files: said,
      name: name.value,
      parent: parent.value,
      undrainedStrengthKpa: strength.valueAsNumber,
      cohesionKpa: cohesion.valueAsNumber,
      frictionAngleDeg: friction.valueAsNumber,
    });
    sessionStorage.clear();
  }

  return form(
    'stack',
    create,
    field('Name of the site', name),
    div(
      'row',
      field('Site grid', choice('grid', [['', 'As the layers state'], ...intake.grids], said.grid, saying('grid'))),
      field('Risk method', choice('method', methods, said.method, saying('method'))),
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
      button('Remove all files', () => intake.clear()),
    ),
  );
}
