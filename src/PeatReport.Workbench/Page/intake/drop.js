// Takes files and folders, dropped or chosen, and sends them to the program.

import { address, post, Refusal } from '../api.js';
import { div, el, muted } from '../dom.js';
import { afresh, warn } from '../messages.js';

/** @typedef {{ path: string, file: File }} Taken */

/**
 * @param {string} route
 * @param {number} mostBytes Of one file.
 * @param {() => Promise<void>} onSent
 */
export function dropZone(route, mostBytes, onSent) {
  const status = el('p', { className: 'muted', role: 'status' });

  /** @param {Taken[]} files */
  async function sendAll(files) {
    const faults = [];
    for (const [index, taken] of files.entries()) {
      status.textContent = `Adding ${index + 1} of ${files.length}…`;
      faults.push(...(await faultsInSending(route, taken, mostBytes)));
    }
    if (faults.length > 0) warn('Some files were not added.', faults);
    status.textContent = 'Reading them…';
    await onSent().finally(() => (status.textContent = ''));
  }

  const zone = div(
    'drop stack',
    el('strong', {}, 'Drop files, a folder or a zip here'),
    muted('CSV, Excel, shapefile, GeoPackage, GeoJSON, KML, DXF, AGS, GeoTIFF, ASCII grid, JPEG or PDF'),
    div('row', picker('Choose files', false, sendAll), picker('Choose a folder', true, sendAll)),
    status,
  );
  zone.ondragover = event => {
    event.preventDefault();
    zone.classList.add('over');
  };
  zone.ondragleave = () => zone.classList.remove('over');
  zone.ondrop = event => {
    event.preventDefault();
    zone.classList.remove('over');
    const items = [...(event.dataTransfer?.items ?? [])].map(filesOf);
    afresh(async () => sendAll((await Promise.all(items)).flat()));
  };
  return zone;
}

/**
 * @param {string} label
 * @param {boolean} webkitdirectory
 * @param {(files: Taken[]) => Promise<void>} use
 */
function picker(label, webkitdirectory, use) {
  const input = el('input', { type: 'file', className: 'unseen', multiple: true, webkitdirectory });
  input.onchange = () => {
    const files = [...(input.files ?? [])].map(file => ({ path: file.webkitRelativePath || file.name, file }));
    // Otherwise a file that has been mended could not be chosen again.
    input.value = '';
    afresh(() => use(files));
  };
  return el('label', { className: 'button' }, label, input);
}

/**
 * @param {string} route
 * @param {Taken} taken
 * @param {number} mostBytes
 */
async function faultsInSending(route, { path, file }, mostBytes) {
  if (file.size > mostBytes) {
    return [`${path} is over the limit of ${mostBytes / 2 ** 20} MB. Copy it into the site's folder afterwards.`];
  }
  try {
    await post(address(`${route}/file`, { path }), file);
    return [];
  } catch (error) {
    if (error instanceof Refusal) return [error.message];
    throw error;
  }
}

/** @param {DataTransferItem} item */
async function filesOf(item) {
  const entry = item.webkitGetAsEntry();
  const file = item.getAsFile();
  if (entry?.isDirectory) return filesUnder(entry);
  return file ? [{ path: file.name, file }] : [];
}

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<Taken[]>}
 */
async function filesUnder(entry) {
  if (entry.isFile) {
    const file = await new Promise((got, failed) => /** @type {FileSystemFileEntry} */ (entry).file(got, failed));
    return [{ path: entry.fullPath.slice(1), file }];
  }

  // A folder is read a batch at a time, until a batch is empty.
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const found = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((got, failed) => reader.readEntries(got, failed));
    if (batch.length === 0) return found;
    for (const inner of batch) found.push(...(await filesUnder(inner)));
  }
}
