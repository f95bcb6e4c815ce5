// One added file, sheet or layer: what it is taken for, its first rows, and the lists that correct it.

import { button, choice, field } from '../controls.js';
import { capitalised, div, el, muted, scrolling, table } from '../dom.js';
import { inWords } from '../words.js';

/** @typedef {{ said: IntakeForm, roles: string[], grids: string[][], kinds: string[], changed: () => unknown, remove: (file: string) => unknown }} Context */

const UNITS = [
  ['', 'As the file says'],
  ['m', 'Metres'],
  ['cm', 'Centimetres'],
  ['mm', 'Millimetres'],
];

const SLOPE_UNITS = [
  ['', 'As the file says'],
  ['deg', 'Degrees'],
  ['percent', 'Per cent'],
  ['m_per_m', 'Metres per metre'],
  ['one_in_n', 'One in so many'],
];

/** The parts whose other columns are unfolded, so that they stay so when the list is drawn again. */
const unfolded = new Set();

/**
 * @param {ReviewedPart} part
 * @param {Context} context
 */
export function partCard(part, context) {
  const verdict = part.role ? `Taken for ${part.role}, since ${part.why}.` : `Left out: ${part.why}.`;
  const count = part.rowCount > 0 ? ` Rows: ${part.rowCount}.` : '';
  const rows = part.firstRows.map((cells, index) => [`${index + 1}`, ...cells]);
  const { main, others } = corrections(part, context);
  const fields = div('fields');
  const more = el('details', { open: unfolded.has(part.name) }, el('summary', {}, 'Other columns'), fields);
  const unfold = () => {
    if (more.open) unfolded.add(part.name);
    else unfolded.delete(part.name);
    fields.replaceChildren(...(more.open ? others : []));
  };
  more.ontoggle = () => more.open !== unfolded.has(part.name) && unfold();
  unfold();
  return el(
    'section',
    {
      className: `card stack ${part.isDamaged ? 'finding error' : part.isInDoubt ? 'finding warning' : ''}`,
      ariaLabel: part.name,
    },
    div(
      'row middle',
      div('grow', el('h2', {}, part.name), muted(verdict + count)),
      button('Remove the file', () => context.remove(part.file), { name: `remove ${part.name}` }),
    ),
    div('fields', roleField(part, context), ...main),
    others.length > 0 && more,
    rows.length > 0 && scrolling(`First rows of ${part.name}`, table('rows', ['', ...part.headers], rows)),
  );
}

/**
 * @param {ReviewedPart} part
 * @param {Context} context
 */
function roleField(part, { said, roles, changed }) {
  const known = new Set([...roles, part.role ?? roles[0]]);
  const options = [['', 'Leave out'], ...[...known].map(role => [role, capitalised(role)])];
  const set = (/** @type {string} */ role) => {
    said.roles[part.name] = role;
    return changed();
  };
  return field('Role', choice(`${part.name} role`, options, part.role ?? '', set));
}

/**
 * @param {ReviewedPart} part
 * @param {Context} context
 */
function corrections(part, { said, grids, kinds, changed }) {
  const key = `${part.name}|${part.role}`;
  const reading = said.readings[key] ?? { columns: {}, kinds: {}, depthUnit: '', slopeUnit: '', grid: '' };

  /** @type {(label: string, options: string[][], chosen: string, set: (value: string) => void) => HTMLElement} */
  const correction = (label, options, chosen, set) =>
    field(
      label,
      choice(`${part.name} ${label}`, options, chosen, value => {
        set(value);
        said.readings[key] = reading;
        return changed();
      }),
    );

  /** @param {ColumnMatch} column */
  function columnField(column) {
    const stated = reading.columns[column.key];
    const found = stated ? 'Go by the headers' : (column.header ?? 'None found');
    const options = [['', found], ...part.headers.filter(Boolean).map(header => [header])];
    return correction(
      `Column for ${inWords(column.key).replace(/, .*/, '').toLowerCase()}`,
      options,
      stated ?? '',
      header => {
        if (header) reading.columns[column.key] = header;
        else delete reading.columns[column.key];
      },
    );
  }

  /** @param {KindMatch} match */
  function kindField({ type, kind }) {
    const options = [
      ['', kind ? `${inWords(kind)}, by its name` : 'As the file says'],
      ...kinds.map(each => [each, inWords(each)]),
      ...(type ? [['ignore', 'Leave out']] : []),
    ];
    return correction(type ? `Kind of “${type}”` : 'Kind of element', options, reading.kinds[type] ?? '', chosen => {
      if (chosen) reading.kinds[type] = chosen;
      else delete reading.kinds[type];
    });
  }

  const hasSlopes = part.columns.some(
    column => column.key === 'slope_deg' && (column.header || reading.columns.slope_deg),
  );
  const gridOptions = [['', 'As the file, or the site'], ...grids, ['EPSG:4326', 'Latitude and longitude']];
  return {
    main: [
      part.takesGrid && correction('Its grid', gridOptions, reading.grid, grid => (reading.grid = grid)),
      part.takesDepthUnit && correction('Unit of depth', UNITS, reading.depthUnit, unit => (reading.depthUnit = unit)),
      hasSlopes && correction('Unit of slope', SLOPE_UNITS, reading.slopeUnit, unit => (reading.slopeUnit = unit)),
      ...part.kinds.map(kindField),
      ...part.columns.filter(column => column.isMain).map(columnField),
    ],
    others: part.columns.filter(column => !column.isMain).map(columnField),
  };
}
