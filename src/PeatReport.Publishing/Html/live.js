// Keeps a watched report up to date. It waits on status for a state other than the one that it names.
// The answer's lines are that state's name, its build's name, and then any errors.

const notice = document.createElement('pre');
notice.id = 'peatreport-errors';
notice.setAttribute('role', 'alert');
notice.style.cssText = `
  position: fixed; inset: auto 0 0; z-index: 9; max-height: 45vh; margin: 0; padding: 1rem; overflow: auto;
  white-space: pre-wrap; background: #8c1d17; color: #fff; font: 14px/1.4 monospace`;
notice.hidden = true;
document.documentElement.append(notice);

// Figures and tables are nearly all of a report. One whose source is as it was is kept, and not even parsed.
const heavy = /<figure [^]*?<\/figure>|<div class="scroll" tabindex="0"><table[^]*?<\/table><\/div>/g;
let heavySources = [];
let heavyNodes = [];
let shownBuild = null;

function parseWithStandIns(text) {
  const before = heavySources;
  heavySources = [];
  heavyNodes = document.querySelectorAll('figure, div.scroll:has(> table)');
  const standingIn = source => {
    const index = heavySources.push(source) - 1;
    return source === before[index] ? `<div data-kept="${index}"></div>` : source;
  };
  const main = text.search(/^<main>/m);
  const lighter = text.slice(0, main) + text.slice(main).replace(heavy, standingIn);
  return new DOMParser().parseFromString(lighter, 'text/html');
}

function replaceStandIns() {
  for (const standIn of document.querySelectorAll('[data-kept]')) {
    const kept = heavyNodes[standIn.dataset.kept];
    standIn.replaceWith(kept.isConnected ? kept.cloneNode(true) : kept);
  }
}

function isSame(old, fresh) {
  return fresh.dataset?.kept ? old === heavyNodes[fresh.dataset.kept] : old.isEqualNode(fresh);
}

function isSameContainer(old, fresh) {
  return old.matches?.('main, .sheet, .small') && old.cloneNode().isEqualNode(fresh.cloneNode());
}

// Only the blocks that differ are replaced, since laying out a long table again takes longer than the build.
function mend(old, fresh) {
  const was = [...old.childNodes];
  const now = [...fresh.childNodes];
  const fewer = Math.min(was.length, now.length);
  let sameAtStart = 0;
  let sameAtEnd = 0;
  while (sameAtStart < fewer && isSame(was[sameAtStart], now[sameAtStart])) sameAtStart++;
  while (sameAtStart + sameAtEnd < fewer && isSame(was.at(-1 - sameAtEnd), now.at(-1 - sameAtEnd))) sameAtEnd++;

  if (was.length !== now.length) {
    const following = was[was.length - sameAtEnd] ?? null;
    was.slice(sameAtStart, was.length - sameAtEnd).forEach(node => node.remove());
    now.slice(sameAtStart, now.length - sameAtEnd).forEach(node => old.insertBefore(node, following));
    return;
  }

  for (let i = sameAtStart; i < was.length - sameAtEnd; i++) {
    if (isSame(was[i], now[i])) continue;
    if (isSameContainer(was[i], now[i])) mend(was[i], now[i]);
    else was[i].replaceWith(now[i]);
  }
}

async function fetchText(address) {
  return (await fetch(address)).text();
}

async function showLatest() {
  const page = parseWithStandIns(await fetchText(location.pathname));
  const pageScroll = scrollY;
  const sidebarScroll = document.querySelector('.sidebar')?.scrollTop;

  const style = document.querySelector('style');
  const freshCss = page.querySelector('style').textContent;
  if (style.textContent !== freshCss) style.textContent = freshCss;
  document.title = page.title;
  mend(document.body, page.body);
  replaceStandIns();

  document.querySelector('.sidebar')?.scrollTo(0, sidebarScroll);
  scrollTo(0, pageScroll);
  shownBuild = page.documentElement.dataset.build;
}

async function watch(knownState) {
  let message = 'The watch has stopped, so this report may be out of date.';
  try {
    const [state, build, ...errorLines] = (await fetchText('status?' + knownState)).split('\n');
    if (build !== shownBuild) await showLatest();
    const errors = errorLines.join('\n');
    message = errors ? 'The site does not build. Any report shown is the last that did.\n\n' + errors : '';
    knownState = state;
  } catch {
    knownState = '';
  }
  if (notice.textContent !== message) notice.textContent = message;
  notice.hidden = !message;
  setTimeout(watch, knownState ? 0 : 500, knownState);
}

watch('');
