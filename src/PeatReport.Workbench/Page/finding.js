import { capitalised, div, el, list, muted } from './dom.js';
import { withoutKeys } from './words.js';

const MAX_APART = 3;
const MAX_LISTED = 200;

/**
 * Findings in groups. Many errors of one kind in one file make one group, since they have one cause.
 * @param {ListedFinding[]} findings
 */
export function grouped(findings) {
  /** @type {Map<string | ListedFinding, ListedFinding[]>} */
  const groups = new Map();
  for (const finding of findings) {
    const key = finding.severity === 'error' ? `${finding.code} ${finding.file}` : finding;
    const group = groups.get(key);
    if (group) group.push(finding);
    else groups.set(key, [finding]);
  }
  return [...groups.values()].flatMap(group => (group.length > MAX_APART ? [group] : group.map(each => [each])));
}

/**
 * A finding and its hint, with any others like it folded away.
 * @param {ListedFinding[]} group
 * @param {Child[]} more
 */
export function findingCard([finding, ...others], ...more) {
  // An error may name a column just as its file does.
  const worded = finding.severity === 'error' ? finding.message : withoutKeys(finding.message);
  const rest = others.slice(0, MAX_LISTED).map(each => `${placeOf(each)}: ${each.message}`);
  return el(
    'article',
    { className: `card stack finding ${finding.severity}` },
    div(
      '',
      el('p', { className: 'muted' }, el('strong', {}, capitalised(finding.severity)), ` · ${placeOf(finding)}`),
      el('p', {}, capitalised(worded.replaceAll('site.yaml', 'Settings'))),
      finding.hint !== null && muted(`Hint: ${finding.hint}`),
    ),
    others.length > 0 && el('details', {}, el('summary', {}, `${others.length} more like it`), list(rest)),
    ...more,
  );
}

/** @param {ListedFinding} finding */
function placeOf({ file, line }) {
  if (file === 'site.yaml') return 'Settings';
  return line ? `${file}, ${/\.(geojson|shp|gpkg)\b/i.test(file) ? 'feature' : 'line'} ${line}` : file;
}
