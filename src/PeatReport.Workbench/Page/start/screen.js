// What is offered while no site is open.

import { get, post } from '../api.js';
import { button, field, form, submit } from '../controls.js';
import { card, div, el, fill, list, muted } from '../dom.js';
import { Intake } from '../intake/intake.js';
import { newSiteForm } from './new-site.js';

export async function startScreen() {
  /** @type {StartChoices} */
  const choices = await get('start');
  const others = div('stack', existing(choices.recent), sample(choices.parent));
  const missing = div('stack');
  const intake = await Intake.open('start', choices.methods[0], review => {
    others.hidden = review.parts.length > 0;
    top.className = others.hidden ? '' : 'columns';
    fill(
      missing,
      review.missing.length > 0 &&
        card('Not supplied', list(review.missing), muted('Any of these can be added later.')),
    );
  });
  fill(intake.side, card('The site', newSiteForm(intake, choices)), missing);
  const about =
    'Probes, terrain, layout and maps, as you received them. They are copied, and your own are not changed.';
  const top = div('columns', card('Start a new site', el('p', {}, about), intake.drop), others);
  await intake.resume();
  return div('page', top, intake.node);
}

/** @param {string[]} recent */
function existing(recent) {
  const path = el('input', { required: true });
  const open = (/** @type {string} */ folder) => post('start/open', folder);
  const entries = recent.map(folder => {
    const name = folder.split(/[\\/]/).at(-1) ?? folder;
    return div(
      '',
      button(name, () => open(folder), { className: 'link' }),
      muted(folder),
    );
  });
  return card(
    'Open a site',
    ...entries,
    form('row', () => open(path.value), field('Path of a site folder', path), submit('Open', '')),
  );
}

/** @param {string} parent */
function sample(parent) {
  return card(
    'Try a sample',
    el('p', {}, 'A synthetic upland wind farm, with one turbine on marginal ground.'),
    muted(`A copy is made in ${parent}.`),
    div(
      'row',
      button('Open the sample', () => post('start/sample')),
    ),
  );
}
