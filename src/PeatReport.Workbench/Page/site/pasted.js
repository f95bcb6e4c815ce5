// Turns what Word or a web page puts on the clipboard into Markdown: paragraphs, headings, lists, tables and emphasis.

// The markup goes only into a document that is never shown, in which nothing runs or loads.
const policy = window.trustedTypes?.createPolicy('pasted', { createHTML: html => html });

const BLOCKS = 'p, div, h1, h2, h3, h4, h5, h6, ul, ol, li, table, blockquote, section, article';

/** @param {string} html */
export function markdownOf(html) {
  // The page's policy would complain of every style and handler, so a tag keeps only its style, under another name.
  const inert = html
    .replace(/<(style|script)\b.*?<\/\1>/gis, '')
    .replace(
      /<([a-z][\w:]*)\s([^<>]*)>/gi,
      (_, tag, attributes) => `<${tag} data-style=${/\bstyle=("[^"]*"|'[^']*')/i.exec(attributes)?.[1] ?? '""'}>`,
    );
  const { body } = new DOMParser().parseFromString(policy?.createHTML(inert) ?? inert, 'text/html');
  const blocks = blocksOf(body, 0).filter(block => block.text.trim());
  return blocks
    .map((block, i) => (i === 0 ? '' : block.isItem && blocks[i - 1].isItem ? '\n' : '\n\n') + block.text)
    .join('');
}

/** @type {(parent: Element, depth: number) => { text: string, isItem: boolean }[]} */
function blocksOf(parent, depth) {
  const blocks = [];
  /** @type {Node[]} */
  let loose = [];
  for (const node of [...parent.childNodes, null]) {
    if (node && !(node instanceof Element && (node.matches(BLOCKS) || node.querySelector(BLOCKS)))) {
      loose.push(node);
      continue;
    }
    blocks.push({ text: lineOf(loose), isItem: false });
    loose = [];
    if (node instanceof Element) blocks.push(...blocksIn(node, depth));
  }
  return blocks.filter(block => block.text);
}

/** @type {(node: Element, depth: number) => { text: string, isItem: boolean }[]} */
function blocksIn(node, depth) {
  const item = (/** @type {number} */ level, /** @type {boolean} */ isNumbered, /** @type {string} */ text) => ({
    text: `${'    '.repeat(level)}${isNumbered ? '1.' : '-'} ${text}`,
    isItem: true,
  });

  // Word writes a list as paragraphs, each with its bullet or number in a span.
  const level = /mso-list:\s*l\d+ level(\d)/i.exec(styleOf(node))?.[1];
  const heading = /^H(\d)$/.exec(node.tagName)?.[1];
  if (heading) return [{ text: `${'#'.repeat(Number(heading))} ${lineOf([...node.childNodes])}`, isItem: false }];
  if (level) {
    const marker = [...node.querySelectorAll('span')].find(isMarker)?.textContent?.trim() ?? '';
    return [item(Number(level) - 1, /\w[.)]|^\d/.test(marker), lineOf([...node.childNodes]))];
  }
  if (node instanceof HTMLTableElement) return [{ text: tableOf(node), isItem: false }];
  if (node.tagName !== 'LI') return blocksOf(node, depth + Number(node.matches('ul, ol')));

  const inner = blocksOf(node, depth);
  const own = inner.filter(block => !block.isItem).map(block => block.text);
  return [
    item(Math.max(0, depth - 1), node.parentElement?.tagName === 'OL', own.join(' ')),
    ...inner.filter(block => block.isItem),
  ];
}

/** @param {HTMLTableElement} table */
function tableOf(table) {
  const rows = [...table.rows].map(row =>
    [...row.cells].map(cell =>
      blocksOf(cell, 0)
        .map(block => block.text)
        .join(' '),
    ),
  );
  const width = Math.max(0, ...rows.map(cells => cells.length));
  const lines = rows.map(cells => `| ${Array.from({ length: width }, (_, i) => cells[i] ?? '').join(' | ')} |`);
  return lines.toSpliced(1, 0, `|${'---|'.repeat(width)}`).join('\n');
}

/** @param {Node[]} nodes */
function lineOf(nodes) {
  // Word cuts one bold phrase into several, whose marks would run together.
  const runs = nodes.flatMap(node => runsOf(node, ''));
  const joined = runs.reduce((/** @type {typeof runs} */ all, run) => {
    const last = all.at(-1);
    if (last && (last.mark === run.mark || !run.text.trim())) last.text += run.text;
    else all.push({ ...run });
    return all;
  }, []);
  const line = joined.map(({ text, mark }) =>
    escaped(text).replace(/\S(.*\S)?/s, words => mark + words + [...mark].reverse().join('')),
  );
  return line
    .join('')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^([#>+:-]|\d+(?=[.)]))(.?)/, (_, start, next) =>
      /\d/.test(start) ? `${start}\\${next}` : `\\${start}${next}`,
    );
}

/** @type {(node: Node, outer: string) => { text: string, mark: string }[]} */
function runsOf(node, outer) {
  if (node.nodeType === Node.TEXT_NODE) return [{ text: node.textContent ?? '', mark: outer }];
  if (!(node instanceof Element) || isMarker(node)) return [];
  if (node.tagName === 'BR') return [{ text: ' ', mark: outer }];

  const style = styleOf(node);
  const isBold =
    /font-weight:\s*(bold|[6-9]00)/.test(style) || (node.matches('b, strong') && !/font-weight:\s*normal/.test(style));
  const isItalic = node.matches('i, em') || /font-style:\s*italic/.test(style);
  const stars = outer.replace(/[\^~]/g, '').length;
  const emphasis = '*'.repeat((isBold ? 2 : stars & 2) + (isItalic ? 1 : stars & 1));
  const mark = emphasis + (node.tagName === 'SUP' ? '^' : node.tagName === 'SUB' ? '~' : outer.replaceAll('*', ''));
  return [...node.childNodes].flatMap(child => runsOf(child, mark));
}

/** @param {Element} node */
const styleOf = node => node.getAttribute('data-style') ?? '';

/** @param {Element} node */
const isMarker = node => /mso-list:\s*ignore/i.test(styleOf(node));

/**
 * Text that neither Markdown nor a template will act on.
 * @param {string} text
 */
const escaped = text => text.replace(/[\\`*_{}[\]<$^~|]|&(?=#?\w+;)|-(?=-)/g, '\\$&');
