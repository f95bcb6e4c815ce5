// Makes the controls for a setting from its JSON Schema, so that a new setting needs no code here.
import { button, choice } from '../controls.js';
import { div, el, fill, muted } from '../dom.js';
import { inWords } from '../words.js';
import { itemsOf, mapOf } from './stored.js';

/** @typedef {{ path: string, label: string, value: Setting, set: (value: Setting) => void, isRequired?: boolean }} Slot */

const YES_OR_NO = ['yes', 'no'];

export class SchemaForm {
  #root;

  /** @param {Schema} root */
  constructor(root) {
    this.#root = root;
  }

  /**
   * A schema without its references. A setting that may be a list or one item is edited as a list.
   * @type {(schema: Schema) => Schema}
   */
  resolve = ({ $ref, anyOf, ...own }) => {
    const other = $ref ? this.#root.definitions?.[$ref.split('/').at(-1) ?? ''] : anyOf?.[0];
    return other ? { ...this.resolve(other), ...own } : own;
  };

  /** @param {Schema} schema */
  isGroup(schema) {
    const { properties, items, additionalProperties } = this.resolve(schema);
    return Boolean(properties ?? items ?? additionalProperties);
  }

  /**
   * The slots of a map's settings, with their schemas. Changing one passes the whole map on.
   * @type {(schema: Schema, slot: Slot) => [Schema, Slot][]}
   */
  slotsOf = (schema, { path, value, set }) => {
    const map = { ...mapOf(value) };
    const shown = Object.entries(schema.properties ?? {}).filter(
      ([key, each]) => !each.readOnly && (!each['x-alternative'] || map[key]),
    );
    return shown.map(([key, each]) => [
      each,
      {
        path: path ? `${path}.${key}` : key,
        label: this.resolve(each).title ?? inWords(key),
        value: map[key],
        isRequired: schema.required?.includes(key),
        set(changed) {
          if (changed === undefined) delete map[key];
          else map[key] = changed;
          set(Object.keys(map).length > 0 ? { ...map } : undefined);
        },
      },
    ]);
  };

  /**
   * The controls for a setting, without its own heading.
   * @type {(schema: Schema, slot: Slot) => HTMLElement}
   */
  body = (given, slot) => {
    const schema = this.resolve(given);
    if (schema.properties)
      return div('fields settings', ...this.slotsOf(schema, slot).map(([each, inner]) => this.titled(each, inner)));
    if (schema.items) return this.#list(schema.items, slot);
    return schema.additionalProperties ? this.#named(schema.additionalProperties, slot) : scalarField(schema, slot);
  };

  /** @type {(schema: Schema, slot: Slot) => HTMLElement} */
  titled = (schema, slot) => {
    if (!this.isGroup(schema)) return this.body(schema, slot);
    const { description } = this.resolve(schema);
    return el(
      'fieldset',
      { className: 'group stack' },
      el('legend', {}, slot.label),
      description && muted(description),
      this.body(schema, slot),
    );
  };

  /** @type {(item: Schema, slot: Slot) => HTMLElement} */
  #list = (item, slot) =>
    this.#rows(
      slot,
      itemsOf(slot.value).map(value => ({ key: '', value })),
      (row, path, changed) => [
        this.body(item, {
          path,
          label: slot.label,
          value: row.value,
          set: value => changed(Object.assign(row, { value })),
        }),
      ],
      rows => rows.map(row => row.value),
    );

  /**
   * A map whose keys are the user's own.
   * @type {(item: Schema, slot: Slot) => HTMLElement}
   */
  #named = (item, slot) =>
    this.#rows(
      slot,
      Object.entries(mapOf(slot.value)).map(([key, value]) => ({ key, value })),
      (row, path, changed) => [
        scalarField(
          {},
          {
            path: `${path} name`,
            label: 'Name',
            value: row.key,
            set: key => changed(Object.assign(row, { key: key ?? '' })),
          },
        ),
        this.body(item, {
          path,
          label: 'Value',
          value: row.value,
          set: value => changed(Object.assign(row, { value })),
        }),
      ],
      rows => Object.fromEntries(rows.map(row => [row.key, row.value])),
    );

  /**
   * @typedef {{ key: string, value: Setting }} Row
   * @type {(slot: Slot, rows: Row[], view: (row: Row, path: string, changed: (row?: Row) => void) => HTMLElement[], whole: (rows: Row[]) => Setting) => HTMLElement}
   */
  #rows = (slot, rows, view, whole) => {
    const node = div('stack');
    const changed = () => {
      const filled = rows.filter(row => row.value !== undefined);
      slot.set(filled.length > 0 ? whole(filled) : undefined);
    };
    const remove = (/** @type {number} */ index) => {
      rows.splice(index, 1);
      changed();
      draw().lastElementChild?.querySelector('button')?.focus();
    };
    const add = () => {
      rows.push({ key: '', value: undefined });
      const control = draw().children[rows.length - 1].querySelector('input, select');
      if (control instanceof HTMLElement) control.focus();
    };
    const draw = () =>
      fill(
        node,
        ...rows.map((row, i) =>
          div(
            'item row',
            div('grow stack', ...view(row, `${slot.path}.${i}`, changed)),
            button('Remove', () => remove(i), { name: '', ariaLabel: `Remove ${i + 1} of ${slot.label}` }),
          ),
        ),
        div('row', button('Add', add, { name: `${slot.path}.add`, ariaLabel: `Add to ${slot.label}` })),
      );
    return draw();
  };
}

/** @type {(schema: Schema, slot: Slot) => HTMLElement} */
function scalarField(schema, { path, label, value, set, isRequired }) {
  // Points are the only lists that are typed as text.
  const text = Array.isArray(value) ? JSON.stringify(value).replaceAll('"', '') : String(value ?? '');
  const change = (/** @type {string} */ typed) =>
    set(typed.trim() === '' ? undefined : schema.type?.includes('array') ? asList(typed) : typed.trim());
  const control =
    schema.enum || schema.type?.includes('boolean')
      ? chooser(schema, path, text, change)
      : box(schema, path, text, change);
  const range =
    schema.maximum !== undefined && Math.abs(schema.maximum) < 1e4 && `${schema.minimum} to ${schema.maximum}`;
  const about = [
    schema.description,
    range,
    schema.default !== undefined && `default ${schema.default}`,
    isRequired && 'required',
  ].filter(Boolean);
  const note = el('small', { id: `about-${encodeURIComponent(path)}`, className: 'muted' }, about.join(' · '));
  control.setAttribute('aria-describedby', note.id);
  return div('', el('label', { className: 'field' }, el('span', {}, label), control), note);
}

/** @type {(schema: Schema, name: string, text: string, change: (text: string) => void) => HTMLElement} */
function chooser(schema, name, text, change) {
  const known = schema.enum?.filter(each => typeof each === 'string') ?? YES_OR_NO;
  const options = [...new Set([...known, text])].filter(Boolean).map(each => [each, inWords(each)]);
  return choice(name, [['', 'Default'], ...options], text, change);
}

/** @type {(schema: Schema, name: string, text: string, change: (text: string) => void) => HTMLElement} */
function box(schema, name, value, change) {
  const placeholder = String(schema.default ?? schema.examples?.[0] ?? '');
  const isDate = schema.format === 'date' && /^(\d{4}-\d\d-\d\d)?$/.test(value);
  const control =
    schema.format === 'paragraph' || value.includes('\n')
      ? el('textarea', { name, value, rows: 3 })
      : el('input', {
          name,
          value,
          placeholder,
          type: isDate ? 'date' : 'text',
          inputMode: schema.minimum === undefined ? 'text' : 'decimal',
        });
  control.oninput = () => change(control.value);
  return control;
}

/** @param {string} text */
function asList(text) {
  try {
    return JSON.parse(text, (_, value) => (typeof value === 'number' ? String(value) : value));
  } catch {
    return text;
  }
}
