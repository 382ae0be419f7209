// Rows, read in place from the words that `src/rows.rs` describes.

/** @import * as api from './index.js' */

import * as check from './check.js';

/** @typedef {{ words: Int32Array, links: string[], glyphs: api.SoftGlyph[] }} Shared */
/** @typedef {Omit<Shared, 'words'> & { words: Uint8Array, ascii: string, text: string }} PackedRows */

const LINE_SIZES = /** @type {const} */ ([
  'single',
  'doubleWidth',
  'doubleHeightTop',
  'doubleHeightBottom',
]);
const UNDERLINES = /** @type {const} */ ([
  undefined,
  'single',
  'double',
  'curly',
  'dotted',
  'dashed',
]);
const HEADER_WORDS = 4;
const RUN_WORDS = 5;
const WRAPPED = 1 << 2;
const HAS_COLUMNS = 1 << 3;
const FLAG_BITS = 12;
const FLAG_MASK = (1 << FLAG_BITS) - 1;
const END_BITS = 24;
const END_MASK = (1 << END_BITS) - 1;

/** @type {(api.Style | undefined)[]} Runs that look alike share their style, so `===` compares two. */
const styles = new Array(FLAG_MASK + 1).fill(undefined);

/**
 * @param {number} bits
 * @returns {api.Style}
 */
function newStyle(bits) {
  const has = (/** @type {number} */ bit) => (bits & (1 << bit)) !== 0;
  return Object.freeze({
    bold: has(0),
    faint: has(1),
    italic: has(2),
    blink: has(3),
    reverse: has(4),
    invisible: has(5),
    strikethrough: has(6),
    overline: has(7),
    underline: UNDERLINES[(bits >> 8) & 7],
    selected: has(11),
  });
}

/** @implements {api.Row} */
class Row {
  #shared;
  /** Where the row starts in the words. */
  #start;
  /** The text of all its columns. */
  #text;

  /**
   * @param {Shared} shared
   * @param {number} start
   * @param {string} text
   */
  constructor(shared, start, text) {
    this.#shared = shared;
    this.#start = start;
    this.#text = text;
    this.cols = shared.words[start + 1];
    this.lineSize = LINE_SIZES[shared.words[start] & 3];
    this.wrapped = (shared.words[start] & WRAPPED) !== 0;
  }

  get text() {
    const text = this.#text;
    let end = text.length;
    while (end > 0 && text[end - 1] === ' ') end--;
    return text.slice(0, end);
  }

  runs() {
    const { words, links } = this.#shared;
    const text = this.#text;
    const columns = this.#columns();
    /** @type {api.Run[]} */
    const runs = new Array(words[this.#start + 2]);
    let at = this.#start + HEADER_WORDS;
    for (let index = 0, col = 0, offset = 0; index < runs.length; index++, at += RUN_WORDS) {
      const endCol = words[at];
      const endOffset = columns === 0 ? endCol : words[columns + endCol - 1] & END_MASK;
      const flags = words[at + 1] & FLAG_MASK;
      const link = words[at + 1] >>> FLAG_BITS;
      runs[index] = {
        col,
        cols: endCol - col,
        text: text.slice(offset, endOffset),
        style: (styles[flags] ??= newStyle(flags)),
        foreground: words[at + 2],
        background: words[at + 3],
        underlineColor: words[at + 4],
        link: link === 0 ? undefined : links[link - 1],
      };
      col = endCol;
      offset = endOffset;
    }
    return runs;
  }

  /** @param {number} col */
  textAt(col) {
    const end = this.#word(this.#checked(col)) & END_MASK;
    return this.#text.slice(this.#word(col - 1) & END_MASK, end);
  }

  /** @param {number} col */
  widthAt(col) {
    if (this.textAt(col) === '') return 0;
    return col + 1 < this.cols && this.textAt(col + 1) === '' ? 2 : 1;
  }

  /** @param {number} col */
  glyphAt(col) {
    const glyph = this.#word(this.#checked(col)) >>> END_BITS;
    return glyph === 0 ? undefined : this.#shared.glyphs[glyph - 1];
  }

  /** @param {number} col */
  #checked(col) {
    return check.integer(col, 'col', 0, this.cols - 1);
  }

  /** Where the words of the columns start, or 0 if the row has none. */
  #columns() {
    const { words } = this.#shared;
    return words[this.#start] & HAS_COLUMNS
      ? this.#start + HEADER_WORDS + RUN_WORDS * words[this.#start + 2]
      : 0;
  }

  /**
   * The word that a column has or would have. Before the first column it is 0.
   *
   * @param {number} col
   */
  #word(col) {
    const columns = this.#columns();
    return columns === 0 || col < 0 ? col + 1 : this.#shared.words[columns + col];
  }
}

/**
 * @param {PackedRows} packed
 * @returns {api.Row[]}
 */
export function unpackRows(packed) {
  const words = new Int32Array(packed.words.buffer);
  const shared = { words, links: packed.links, glyphs: packed.glyphs };
  const rows = [];
  for (let at = 0, inAscii = 0, inText = 0; at < words.length;) {
    const cols = words[at + 1];
    const hasColumns = (words[at] & HAS_COLUMNS) !== 0;
    const text = hasColumns
      ? packed.text.slice(inText, (inText += words[at + 3]))
      : packed.ascii.slice(inAscii, (inAscii += cols));
    rows.push(new Row(shared, at, text));
    at += HEADER_WORDS + RUN_WORDS * words[at + 2] + (hasColumns ? cols : 0);
  }
  return rows;
}
