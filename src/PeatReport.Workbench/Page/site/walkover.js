// The walkover's tab: a grid of choices, by element and factor.

import { address, get, post } from '../api.js';
import { button, choice, field, form, numberBox, submit } from '../controls.js';
import { div, el, fill, muted, table } from '../dom.js';
import { tell, warn } from '../messages.js';

const ABOUT =
  'The score of each class is in brackets. Changing a cell clears any scores that were typed for it. F2 goes to its comment.';

export class WalkoverTab {
  /** @type {Map<string, { edit: ObservationEdit, was: string | null, text: string }>} Those not yet saved. */
  #edits = new Map();
  /** @type {Map<string, string>} What the last save sent, until a grid comes that has it. */
  #sent = new Map();
  /** @type {Promise<void>} Ends when that grid has come. */
  #settled = Promise.resolve();
  #onGrid = () => {};
  #notes = div('toolbar');
  /** @type {WalkoverGrid} */
  #grid = { columns: [], rows: [] };
  /** @type {string | null} That of the grid that is shown. */
  #stamp = null;
  /** @type {string | null} */
  #asked = null;
  #body = div('scroll');
  #save = button('Save the observations', () => this.#saveAll(), { className: 'primary', disabled: true });
  #discard = button('Discard', () => this.#discardAll(), { disabled: true });

  node = div(
    'full',
    div(
      'toolbar row middle',
      div('grow', el('h2', {}, 'Walkover observations'), muted(ABOUT)),
      this.#save,
      this.#discard,
    ),
    this.#body,
    this.#notes,
  );

  get hasUnsaved() {
    return this.#edits.size > 0;
  }

  /** @param {SiteStatus} site */
  async update({ stamp }) {
    if (!stamp || stamp === this.#asked) return;
    this.#asked = stamp;
    const grid = await get('site/walkover');
    if (stamp !== this.#asked) return;

    this.#grid = grid;
    this.#stamp = stamp;
    this.#dropOvertakenEdits();
    this.#onGrid();
    this.#draw();
  }

  /** @param {string} element */
  show(element) {
    const control = this.#body.querySelector(`[name^="${CSS.escape(`${nameOf(element || '*')}:`)}"]`);
    if (control instanceof HTMLElement) control.focus();
  }

  /** What someone else has since put in a cell outranks a choice that was made before it. */
  #dropOvertakenEdits() {
    const overtaken = [...this.#edits].filter(([name, pending]) => {
      const column = this.#grid.columns.findIndex(each => each.key === pending.edit.factor);
      const recorded = this.#grid.rows.find(row => row.element === pending.edit.element)?.cells[column]?.recorded;
      if (this.#sent.has(name)) pending.was = recorded ?? null;
      return recorded !== pending.was;
    });
    for (const [name] of overtaken) this.#edits.delete(name);
    if (overtaken.length > 0) {
      warn(
        'These were changed outside the workbench, so your unsaved choices were dropped.',
        overtaken.map(([name]) => name),
      );
    }
  }

  #draw() {
    const { columns, rows } = this.#grid;
    this.#showButtons();
    if (columns.length === 0)
      return fill(this.#body, div('page', 'This method scores from maps, and takes no observations.'));
    if (rows.length === 0)
      return fill(this.#body, div('page', 'The site has no layout, so there is nothing to observe.'));

    const lines = rows.map(({ element, cells }) => [
      nameOf(element),
      ...cells.map((cell, index) => this.#cell(element, columns[index], cell)),
    ]);
    return fill(this.#body, table('walkover', ['Element', ...columns.map(column => column.title)], lines));
  }

  /**
   * @param {string} element
   * @param {WalkoverColumn} column
   * @param {WalkoverCell} cell
   */
  #cell(element, column, cell) {
    const name = `${nameOf(element)}: ${column.title}`;
    const saved = cell.recorded ?? cell.otherwise;
    const texts = new Set([cell.otherwise, saved, ...column.choices.map(each => each.text)]);
    const shade = () => {
      const isBlank = element !== '*' && select.value === 'Not recorded';
      select.className = this.#edits.has(name) ? 'edited' : isBlank ? 'blank' : '';
    };
    const select = choice(
      name,
      [...texts].map(text => [text]),
      this.#edits.get(name)?.text ?? saved,
      text => {
        const chosen = column.choices.find(each => each.text === text);
        const edit = { element, factor: column.key, class: chosen?.class ?? null, score: chosen?.score ?? null };
        if (text === saved && !this.#sent.has(name)) this.#edits.delete(name);
        else this.#edits.set(name, { edit, was: cell.recorded, text });
        shade();
        this.#showButtons();
      },
    );
    shade();
    const onkeydown = (/** @type {KeyboardEvent} */ { key }) =>
      key !== 'F2' || this.#notes.querySelector('input')?.focus();
    const onfocus = () => fill(this.#notes, this.#noteForm(element, column.key, name, cell));
    return Object.assign(select, { ariaLabel: name, title: cell.comment ?? '', onfocus, onkeydown });
  }

  /** @type {(element: string, factor: string, name: string, cell: WalkoverCell) => HTMLElement} */
  #noteForm = (element, factor, name, cell) => {
    if (cell.recorded === null)
      return muted(cell.comment ?? 'Once an observation is saved, it can take a comment and a score after controls.');

    const comment = el('input', { name: `comment ${name}`, value: cell.comment ?? '' });
    const residual = numberBox({ name: `residual ${name}`, value: `${cell.residualScore ?? ''}`, required: false });
    const save = async () => {
      await this.#settled;
      const note = {
        element,
        factor,
        comment: comment.value,
        residualScore: residual.value ? residual.valueAsNumber : null,
      };
      await post(address('site/note', { stamp: this.#stamp }), note);
      tell('The comment was saved.');
    };
    return form(
      'row',
      save,
      field(`Comment on ${name}`, comment),
      field('Score after controls', residual),
      submit('Save the comment', ''),
    );
  };

  #showButtons() {
    this.#save.disabled = this.#discard.disabled = !this.hasUnsaved;
  }

  async #saveAll() {
    await this.#settled;
    const sent = [...this.#edits];
    this.#sent = new Map(sent.map(([name, { text }]) => [name, text]));
    /** @type {Promise<void>} */
    const nextGrid = new Promise(resolve => (this.#onGrid = resolve));
    try {
      await post(
        address('site/walkover', { stamp: this.#stamp }),
        sent.map(([, each]) => each.edit),
      );
    } catch (error) {
      this.#sent.clear();
      throw error;
    }

    // A choice that was made meanwhile is still to be saved.
    for (const [name, text] of this.#sent) if (this.#edits.get(name)?.text === text) this.#edits.delete(name);
    this.#settled = nextGrid.then(() => {
      this.#sent.clear();
      this.#draw();
    });
    this.#showButtons();
    tell(this.hasUnsaved ? 'Saved, but for what you have chosen since.' : 'The observations were saved.');
  }

  #discardAll() {
    this.#edits.clear();
    this.#draw();
  }
}

/** @type {(element: string) => string} */
const nameOf = element => (element === '*' ? 'Whole site' : element);
