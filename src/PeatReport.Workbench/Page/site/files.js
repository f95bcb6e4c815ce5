// The files' tab: what the site holds, and adding to it, replacing and removing.
import { address, download, get, latestOnly, post } from '../api.js';
import { button, choice, field, tick } from '../controls.js';
import { capitalised, card, div, el, fill, list, muted, scrolling, shaded, table } from '../dom.js';
import { Intake } from '../intake/intake.js';
import { afresh, tell } from '../messages.js';

const ABOUT =
  'Another survey, a new layout, photographs or a PDF to bind in. You will see what they change before they are taken.';

export class FilesTab {
  #adding = div('stack');
  #held = div('stack');
  #changes = div('stack');
  #review = div('');
  /** @type {Promise<void> | undefined} */
  #opened;
  #drawn = '';

  node = div(
    'page',
    card('Add or replace files', muted(ABOUT), this.#adding),
    this.#review,
    card('What the site holds', this.#held),
    card('Earlier changes', this.#changes),
  );

  async update() {
    this.#opened ??= this.#open();
    await Promise.all([this.#opened, this.#draw(get('files'))]);
  }

  /** @param {string} path */
  show(path) {
    const control =
      this.#held.querySelector(`[name="${CSS.escape(`download ${path}`)}"]`) ?? this.#adding.querySelector('input');
    if (control instanceof HTMLElement) control.focus();
  }

  async #open() {
    const intake = await Intake.open('files', '', ({ effects }) =>
      fill(intake.side, effects && this.#effects(intake, effects)),
    );
    fill(this.#adding, intake.drop);
    fill(this.#review, intake.node);
    await intake.resume();
  }

  /**
   * @param {Intake} intake
   * @param {SiteEffects} effects
   */
  #effects(intake, { replaceable, questions, newIds, figures, changes }) {
    const boxes = replaceable.map(({ path, isReplaced }) => {
      const box = el('input', { type: 'checkbox', name: `replace ${path}`, checked: isReplaced });
      box.onchange = () => {
        intake.said.replaced[path] = box.checked;
        afresh(() => intake.review());
      };
      return tick(path, box);
    });
    const asked = questions.map(({ id, answer }) => {
      const options = [
        ['', 'Has been removed'],
        ...newIds.map(each => [each, each === id ? `Is still ${id}` : `Is now ${each}`]),
      ];
      const answered = (/** @type {string} */ value) => {
        intake.said.ids[id] = value;
        return intake.review();
      };
      return field(`The old ${id}`, choice(`id ${id}`, options, answer, answered));
    });
    const take = async () => {
      await post('files/take', intake.said);
      await intake.clear();
      tell('The files were taken. Whatever they replaced is kept, under Earlier changes.');
    };
    const rows = figures.map(pair => [pair.label, shaded(pair.before), shaded(pair.after)]);
    return card(
      'What they would change',
      boxes.length > 0 && el('fieldset', {}, el('legend', {}, 'They replace the files that are ticked'), ...boxes),
      asked.length > 0 &&
        el(
          'fieldset',
          { className: 'stack' },
          el('legend', {}, 'Names that have changed'),
          muted('Observations, controls and photographs follow these answers.'),
          div('fields', ...asked),
        ),
      rows.length > 0 && table('pairs', ['', 'Now', 'If taken'], rows),
      list(changes),
      div(
        'row',
        button('Take these files', take, { className: 'primary' }),
        button('Leave them', () => intake.clear()),
      ),
    );
  }

  #draw = latestOnly((/** @type {HeldFiles} */ held) => {
    if (JSON.stringify(held) === this.#drawn) return;

    this.#drawn = JSON.stringify(held);
    const byRole = held.files.toSorted(
      (a, b) => Number(a.role === 'photos') - Number(b.role === 'photos') || a.role.localeCompare(b.role),
    );
    const rows = byRole.map(file => [
      button(file.path, () => download(address('files/download', { path: file.path })), {
        className: 'link',
        name: `download ${file.path}`,
      }),
      capitalised(file.role),
      file.read,
      sizeOf(file.bytes),
      button(
        'Remove',
        () => this.#change('remove', file.path, `${file.path} was removed, and is kept under Earlier changes.`),
        { name: `remove ${file.path}`, ariaLabel: `Remove ${file.path}` },
      ),
    ]);
    fill(this.#held, scrolling('The site’s files', table('', ['File', 'Role', 'What was read', 'Size', ''], rows)));
    fill(
      this.#changes,
      held.changes.length === 0 && muted('Whatever is replaced or removed is kept, and can be put back from here.'),
      ...held.changes.map(change => this.#changeView(change)),
    );
  });

  /** @param {ListedChange} change */
  #changeView({ id, description, kept }) {
    const action = kept.length > 0 ? 'Put back' : 'Undo';
    return div(
      'row middle',
      div('grow', el('p', {}, description), muted(kept.length > 0 ? `${id}. Kept: ${kept.join(', ')}` : id)),
      button(action, () => this.#change('put-back', id, 'The files are as they were before that change.'), {
        name: `undo ${id}`,
        ariaLabel: `${action}: ${description}`,
      }),
    );
  }

  /** @type {(route: string, subject: string, outcome: string) => Promise<void>} */
  #change = async (route, subject, outcome) => {
    await post(`files/${route}`, subject);
    await this.update();
    tell(outcome);
  };
}

/** @param {number} bytes */
const sizeOf = bytes => (bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`);
