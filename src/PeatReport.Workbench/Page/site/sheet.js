// The sheet of a place or an element.

import { field, form, numberBox, submit } from '../controls.js';
import { div, el, list, muted, shaded, table } from '../dom.js';

/**
 * @param {InfoSheet} sheet
 * @param {Child} note
 */
export function sheetView(sheet, note) {
  return [
    div('', el('h2', {}, sheet.title), muted(sheet.subtitle), note),
    table(
      'facts',
      [],
      sheet.facts.map(fact => [fact.label, shaded(fact.value)]),
    ),
    ...sheet.passages.flatMap(passage => [el('h3', {}, passage.heading), list(passage.lines)]),
  ];
}

/**
 * Does by keyboard, and to the metre, what dragging does.
 * @param {string} id
 * @param {(east: number, north: number) => Promise<void>} shift
 */
export function moveForm(id, shift) {
  const [east, north] = ['east', 'north'].map(way => numberBox({ name: `${id} ${way}`, value: '0' }));
  const move = () => shift(east.valueAsNumber, north.valueAsNumber);
  return form('row', move, field('Metres east', east), field('Metres north', north), submit('Try the move', ''));
}

/**
 * Figures beside what they were.
 * @param {ValuePair[]} pairs
 */
export function pairsView(pairs) {
  const rows = pairs.map(pair => [pair.label, shaded(pair.before), shaded(pair.after)]);
  return table('pairs', ['', 'Now', 'If moved'], rows);
}
