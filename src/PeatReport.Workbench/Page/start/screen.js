// What is offered while no site is open.

import { get, post } from '../api.js';
import { button, field, form, submit } from '../controls.js';
import { card, div, el, muted } from '../dom.js';
import { dropZone } from './drop.js';
import { Intake } from './intake.js';

export async function startScreen() {
  /** @type {StartChoices} */
  const choices = await get('start');
  const others = div('stack', existing(choices.recent), sample(choices.parent));
  const intake = new Intake(choices, hasFiles => {
    others.hidden = hasFiles;
    top.className = hasFiles ? '' : 'columns';
  });
  const drop = dropZone(choices.maxFileBytes, () => intake.review());
  const about =
    'Probes, terrain, layout and maps, as you received them. They are copied, and your own are not changed.';
  const top = div('columns', card('Start a new site', el('p', {}, about), drop), others);
  if (choices.fileCount > 0) await intake.review();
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
