// The text's tab: the engineer's own prose, control measures and captions, beside the live report.
import { address, get, latestOnly, post } from '../api.js';
import { button, choice, field, form, submit } from '../controls.js';
import { div, el, fill, muted } from '../dom.js';
import { tell } from '../messages.js';
import { markdownOf } from './pasted.js';

const HELP =
  'Leave a blank line between paragraphs. Write *italics*, **bold**, “- ” before each item of a list, and “# ” before a heading. Text pasted from Word keeps these.';

export class TextTab {
  /** @type {OwnWords} */
  #words = { texts: [], controls: [], pictures: [] };
  /** @type {Map<string, { before: string, after: string }>} Those not yet saved, by their paths. */
  #drafts = new Map();
  /** @type {OwnText[]} Chapters that have no file yet. */
  #begun = [];
  #path = 'text/development.md';
  #element = '';
  /** @type {string[]} */
  #documents = [];
  #picker = div('grow');
  #box = el('textarea', {
    name: 'prose',
    rows: 14,
    oninput: () => this.#typed(),
    onpaste: event => this.#paste(event),
  });
  #save = button('Save the text', () => this.#saveAll(), { className: 'primary', disabled: true });
  #discard = button('Discard', () => this.#discardShown(), { disabled: true });
  #controls = div('stack');
  #captions = div('stack');
  #frame = el('iframe', { title: 'The text in its place' });

  node = div(
    'split',
    el(
      'section',
      { className: 'scroll stack', ariaLabel: 'Your words' },
      el('h2', {}, 'Your own text'),
      this.#picker,
      field('Its words', this.#box),
      muted(HELP),
      div('row', this.#save, this.#discard),
      this.#chapterForm(),
      el('h2', {}, 'Control measures'),
      this.#controls,
      el('h2', {}, 'Captions'),
      this.#captions,
    ),
    this.#frame,
  );

  get hasUnsaved() {
    return this.#drafts.size > 0;
  }

  get #texts() {
    return [
      ...this.#words.texts,
      ...this.#begun.filter(text => !this.#words.texts.some(each => each.path === text.path)),
    ];
  }

  /** @param {SiteStatus} site */
  update({ documents }) {
    this.#documents = documents;
    return this.#load(get('text'));
  }

  /** @param {string} target The path of a text, or "controls". */
  show(target) {
    if (target === 'controls') return this.#controls.querySelector('select')?.focus();
    this.#choose(target);
    this.#box.focus();
  }

  #load = latestOnly((/** @type {OwnWords} */ words) => {
    this.#words = words;
    this.#choose(this.#path);
    this.#drawControls();
    fill(
      this.#captions,
      words.pictures.length === 0 && muted('The site has no photographs or figures. Add them under Files.'),
      ...words.pictures.map(captionForm),
    );
  });

  /** @param {string} path */
  #choose(path) {
    const text = this.#texts.find(each => each.path === path) ?? this.#texts[0];
    this.#path = text.path;
    const words = this.#drafts.get(text.path)?.after ?? text.text;
    if (this.#box.value.trimEnd() !== words.trimEnd()) this.#box.value = words;

    const place = new URL(`report/${text.document}.html#${text.anchor}`, location.href).href;
    if (this.#frame.src !== place) this.#frame.src = place;
    this.#drawPicker();
  }

  #drawPicker() {
    const stateOf = (/** @type {OwnText} */ text) =>
      this.#drafts.has(text.path)
        ? ' (not saved)'
        : text.text
          ? ''
          : text.isRequired
            ? ' (to be supplied)'
            : ' (empty)';
    const offered = this.#texts.filter(
      text => text.document === 'report' || text.text || this.#documents.includes(text.document),
    );
    const options = offered.map(text => [text.path, text.title + stateOf(text)]);
    fill(
      this.#picker,
      field(
        'Section',
        choice('section', options, this.#path, path => this.#choose(path)),
      ),
    );
    this.#save.disabled = !this.hasUnsaved;
    this.#discard.disabled = !this.#drafts.has(this.#path);
  }

  #typed() {
    const isNew = !this.#drafts.has(this.#path);
    const before =
      this.#drafts.get(this.#path)?.before ?? this.#texts.find(each => each.path === this.#path)?.text ?? '';
    this.#drafts.set(this.#path, { before, after: this.#box.value });
    if (isNew) this.#drawPicker();
  }

  /** @param {ClipboardEvent} event */
  #paste(event) {
    const markdown = markdownOf(event.clipboardData?.getData('text/html') ?? '');
    if (!markdown) return;

    // Unlike setting the value, this can be undone with Ctrl+Z.
    event.preventDefault();
    this.#box.focus();
    document.execCommand('insertText', false, markdown);
  }

  async #saveAll() {
    for (const [path, { before, after }] of [...this.#drafts]) {
      await post('text/prose', { path, before, after });
      const latest = this.#drafts.get(path)?.after ?? after;
      if (latest === after) this.#drafts.delete(path);
      else this.#drafts.set(path, { before: after, after: latest });
      for (const text of this.#texts) if (text.path === path) text.text = after;
    }
    await this.#load(get('text'));
    tell(this.hasUnsaved ? 'Saved, but for what you have typed since.' : 'The text was saved.');
  }

  #discardShown() {
    this.#drafts.delete(this.#path);
    this.#choose(this.#path);
  }

  #chapterForm() {
    const title = el('input', { required: true });
    const begin = () => {
      const path = `chapters/${title.value.trim()}.md`;
      this.#begun.push({
        path,
        title: title.value.trim(),
        document: 'report',
        anchor: 'conclusions',
        isRequired: false,
        text: '',
      });
      title.value = '';
      this.show(path);
    };
    return form('row', begin, field('Title of a chapter of your own', title), submit('Begin it', ''));
  }

  #drawControls() {
    const { controls } = this.#words;
    const shown =
      controls.find(each => each.element === this.#element) ??
      controls.find(each => /Medium|High/.test(each.rating.text)) ??
      controls[0];
    if (!shown) return fill(this.#controls, muted('The site has no layout, so there is nothing to control.'));

    const { element, measures } = shown;
    this.#element = element;
    const options = controls.map(each => [
      each.element,
      `${each.element} – ${each.rating.text}, measures: ${each.measures.length}`,
    ]);
    const pick = (/** @type {string} */ id) => {
      this.#element = id;
      this.#drawControls();
    };
    return fill(
      this.#controls,
      field('Element', choice('controlled', options, element, pick)),
      ...[...measures, ''].map(measure => measureForm(element, measure)),
    );
  }
}

/** @type {(element: string, before: string) => HTMLElement} */
function measureForm(element, before) {
  const box = el('input', { name: `measure ${element} ${before}`, value: before, required: true });
  const save = async (/** @type {string} */ after) => {
    await post('text/measure', { element, before, after });
    tell(after ? 'The measure was saved.' : 'The measure was removed.');
  };
  return form(
    'row',
    () => save(box.value),
    field(before ? 'Measure' : 'New measure', box),
    submit(before ? 'Save the measure' : 'Add the measure', ''),
    before !== '' && button('Remove the measure', () => save('')),
  );
}

/** @param {CaptionedPicture} picture */
function captionForm({ path, caption }) {
  const box = el('input', { name: `caption ${path}`, value: caption });
  const save = async () => {
    await post('text/caption', { path, caption: box.value });
    tell('The caption was saved.');
  };
  const picture = el('img', {
    loading: 'lazy',
    src: address('text/picture', { path }),
    alt: '',
    className: 'thumbnail',
  });
  return form('row', save, picture, field(`Caption of ${path}`, box), submit('Save the caption', ''));
}
