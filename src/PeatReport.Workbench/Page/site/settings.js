// The settings' tab: site.yaml, and the firm's name, logo and colours.
import { get, post } from '../api.js';
import { button } from '../controls.js';
import { div, el, fill, muted } from '../dom.js';
import { afresh, tell } from '../messages.js';
import { SchemaForm } from './schema-form.js';
import { mapOf } from './stored.js';

const ABOUT = 'An empty box takes its default. Nothing changes until you save.';

/** One file of settings. It is not drawn again while it has edits, so typing is never wiped. */
class Sheet {
  node = div('stack');
  /** @type {Settings} The values that the edits started from. */
  #before = {};
  /** @type {Settings} */
  #draft = {};
  #open;
  #route;
  #title;
  #onChange;

  /**
   * @param {string} route
   * @param {string} title Of the settings that are in no group.
   * @param {string[]} open The groups that are unfolded.
   * @param {() => void} onChange
   */
  constructor(route, title, open, onChange) {
    this.#route = route;
    this.#title = title;
    this.#open = new Set(open);
    this.#onChange = onChange;
  }

  get hasUnsaved() {
    return JSON.stringify(this.#draft) !== JSON.stringify(this.#before);
  }

  /** @param {boolean} discards Whether edits are dropped. */
  async load(discards = false) {
    /** @type {SettingsSheet} */
    const { schema, values } = await get(this.#route);
    const isAsDrawn = this.node.childElementCount > 0 && JSON.stringify(values) === JSON.stringify(this.#draft);
    if (!discards && (this.hasUnsaved || isAsDrawn)) return;

    this.#before = this.#draft = values;
    this.#draw(new SchemaForm(schema), schema);
    this.#onChange();
  }

  async save() {
    const after = this.#draft;
    if (this.hasUnsaved) await post(this.#route, { before: this.#before, after });
    this.#before = after;
  }

  /**
   * @param {SchemaForm} form
   * @param {Schema} schema
   */
  #draw(form, schema) {
    const set = (/** @type {Setting} */ value) => {
      this.#draft = mapOf(value);
      this.#onChange();
    };
    const slots = form.slotsOf(schema, { path: '', label: '', value: this.#draft, set });
    const plain = slots.filter(([each]) => !form.isGroup(each)).map(([each, slot]) => form.body(each, slot));
    const groups = slots
      .filter(([each]) => form.isGroup(each))
      .map(([each, slot]) => {
        const { description } = form.resolve(each);
        return this.#section(slot.label, description && muted(description), form.body(each, slot));
      });
    fill(this.node, this.#section(this.#title, div('fields settings', ...plain)), ...groups);
  }

  /** @type {(title: string, ...children: Child[]) => HTMLElement} */
  #section = (title, ...children) => {
    const node = el(
      'details',
      { className: 'card', open: this.#open.has(title) },
      el('summary', {}, el('h3', {}, title)),
      div('stack', ...children),
    );
    node.ontoggle = () => (node.open ? this.#open.add(title) : this.#open.delete(title));
    return node;
  };
}

export class SettingsTab {
  #save = button('Save the settings', () => this.#saveAll(), { className: 'primary', disabled: true });
  #discard = button('Discard', () => Promise.all(this.#sheets.map(sheet => sheet.load(true))), { disabled: true });
  #sheets = [
    new Sheet('settings/site', 'Project', ['Project', 'Design parameters'], () => this.#showButtons()),
    new Sheet('settings/theme', 'Firm and logo', ['Firm and logo'], () => this.#showButtons()),
  ];

  node = div(
    'full',
    div('toolbar row middle', div('grow', el('h2', {}, 'Settings'), muted(ABOUT)), this.#save, this.#discard),
    div('scroll', div('page narrow', ...this.#sheets.map(sheet => sheet.node), div('row', this.#logoPicker()))),
  );

  get hasUnsaved() {
    return this.#sheets.some(sheet => sheet.hasUnsaved);
  }

  async update() {
    await Promise.all(this.#sheets.map(sheet => sheet.load()));
  }

  /** @param {string} path Such as "inputs.probes.depth_unit". The nearest control to it is shown. */
  show(path) {
    const keys = path.split('.');
    const prefixes = keys.map((_, i) => keys.slice(0, keys.length - i).join('.'));
    const control = prefixes.map(prefix => this.node.querySelector(`[name^="${CSS.escape(prefix)}"]`)).find(Boolean);
    control?.closest('details')?.setAttribute('open', '');
    if (control instanceof HTMLElement) control.focus();
  }

  #showButtons() {
    this.#save.disabled = this.#discard.disabled = !this.hasUnsaved;
  }

  async #saveAll() {
    for (const sheet of this.#sheets) await sheet.save();
    this.#showButtons();
    tell(this.hasUnsaved ? 'Saved, but for what you have changed since.' : 'The settings were saved.');
  }

  #logoPicker() {
    const input = el('input', { type: 'file', className: 'unseen', accept: '.png,.jpg,.jpeg' });
    input.onchange = () =>
      afresh(async () => {
        await post('settings/logo', input.files?.[0]);
        input.value = '';
        await this.update();
        tell('The logo was saved.');
      });
    return el('label', { className: 'button' }, 'Choose a logo', input);
  }
}
