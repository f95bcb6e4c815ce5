import { capitalised, div, el, muted } from './dom.js';

/**
 * A finding and its hint.
 * @param {ListedFinding} finding
 * @param {Child[]} more
 */
export function findingCard(finding, ...more) {
  const place = finding.line ? `${finding.file}, line ${finding.line}` : finding.file;
  return el(
    'article',
    { className: `card stack finding ${finding.severity}` },
    div(
      '',
      el('p', { className: 'muted' }, el('strong', {}, capitalised(finding.severity)), ` · ${place}`),
      el('p', {}, capitalised(finding.message)),
      finding.hint !== null && muted(`Hint: ${finding.hint}`),
    ),
    ...more,
  );
}
