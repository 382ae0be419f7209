// Rows, read in place from the words that `src/rows.rs` describes.

/** @import * as api from './index.js' */

import * as check from './check.js';

/** @typedef {(string | api.SoftGlyph)[]} Extras */
/** @typedef {{ words: Uint8Array, rareText: Uint8Array, extras: Extras }} PackedRows */

const SIZES = /** @type {const} */ (['single', 'doubleWidth', 'doubleHeightTop', 'doubleHeightBottom']);
const UNDERLINES = /** @type {const} */ ([undefined, 'single', 'double', 'curly', 'dotted', 'dashed']);
const WRAPPED = 1 << 2;
const [HEADER_WORDS, RUN_WORDS, RARE_WORDS] = [4, 4, 3];
const CODE_BITS = 21;
const CODE_MASK = (1 << CODE_BITS) - 1;
const RIGHT_HALF = CODE_MASK;
const FIRST_RARE = 0x110000;
const FLAG_BITS = 12;
const FLAG_MASK = (1 << FLAG_BITS) - 1;
const SPACE = 0x20;

const decoder = new TextDecoder('utf-16le', { ignoreBOM: true });

/** @type {(api.Style | undefined)[]} Cells that look alike share their style, so `===` compares two. */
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
  #words;
  #rareText;
  #extras;
  #cols;
  // Where the parts of this row start in the words.
  #cells;
  #runs;
  #rare;

  /**
   * @param {Int32Array} words
   * @param {number} start
   * @param {string} rareText
   * @param {Extras} extras
   */
  constructor(words, start, rareText, extras) {
    this.#words = words;
    this.#rareText = rareText;
    this.#extras = extras;
    this.cols = this.#cols = words[start + 1];
    this.size = SIZES[words[start] & 3];
    this.wrapped = (words[start] & WRAPPED) !== 0;
    this.#cells = start + HEADER_WORDS;
    this.#runs = this.#cells + this.#cols;
    this.#rare = this.#runs + RUN_WORDS * words[start + 2];
  }

  get text() {
    let end = this.#cols;
    while (end > 0 && (this.#cell(end - 1) & CODE_MASK) === SPACE) end--;
    return this.#textOf(0, end);
  }

  runs() {
    /** @type {api.Run[]} */
    const runs = [];
    for (let col = 0, end = 0; col < this.#cols; col = end) {
      while (end < this.#cols && this.#run(end) === this.#run(col)) end++;
      runs.push({
        col,
        width: end - col,
        text: this.#textOf(col, end),
        style: this.styleAt(col),
        foreground: this.foregroundAt(col),
        background: this.backgroundAt(col),
        underlineColor: this.underlineColorAt(col),
        link: this.linkAt(col),
      });
    }
    return runs;
  }

  /** @param {number} col */
  textAt(col) {
    const code = this.#cell(col) & CODE_MASK;
    if (code <= 0xffff) return String.fromCharCode(code);
    if (code < FIRST_RARE) return String.fromCodePoint(code);
    if (code === RIGHT_HALF) return '';
    const at = this.#rare + RARE_WORDS * (code - FIRST_RARE);
    return this.#rareText.slice(this.#words[at], this.#words[at + 1]);
  }

  /** @param {number} col */
  widthAt(col) {
    if ((this.#cell(col) & CODE_MASK) === RIGHT_HALF) return 0;
    return col + 1 < this.#cols && (this.#cell(col + 1) & CODE_MASK) === RIGHT_HALF ? 2 : 1;
  }

  /** @param {number} col */
  styleAt(col) {
    const flags = this.#words[this.#run(col)] & FLAG_MASK;
    return (styles[flags] ??= newStyle(flags));
  }

  /** @param {number} col */
  foregroundAt(col) {
    return this.#words[this.#run(col) + 1];
  }

  /** @param {number} col */
  backgroundAt(col) {
    return this.#words[this.#run(col) + 2];
  }

  /** @param {number} col */
  underlineColorAt(col) {
    return this.#words[this.#run(col) + 3];
  }

  /** @param {number} col */
  linkAt(col) {
    return /** @type {string | undefined} */ (this.#extra(this.#words[this.#run(col)] >>> FLAG_BITS));
  }

  /** @param {number} col */
  glyphAt(col) {
    const code = this.#cell(col) & CODE_MASK;
    if (code < FIRST_RARE || code === RIGHT_HALF) return undefined;
    const number = this.#words[this.#rare + RARE_WORDS * (code - FIRST_RARE) + 2];
    return /** @type {api.SoftGlyph | undefined} */ (this.#extra(number));
  }

  /** @param {number} col */
  #cell(col) {
    if (col >>> 0 !== col || col >= this.#cols) refuse(col, this.#cols);
    return this.#words[this.#cells + col];
  }

  /**
   * Where the run of a column starts in the words.
   *
   * @param {number} col
   */
  #run(col) {
    return this.#runs + RUN_WORDS * (this.#cell(col) >>> CODE_BITS);
  }

  /** @param {number} number */
  #extra(number) {
    return number === 0 ? undefined : this.#extras[number - 1];
  }

  /**
   * @param {number} start
   * @param {number} end
   */
  #textOf(start, end) {
    let text = '';
    for (let col = start; col < end; col++) text += this.textAt(col);
    return text;
  }
}

/**
 * Throws for a column that a row does not have.
 *
 * @param {number} col
 * @param {number} cols
 */
function refuse(col, cols) {
  check.integer(col, 'col', 0, cols - 1);
}

/**
 * @param {PackedRows} packed
 * @returns {api.Row[]}
 */
export function unpackRows(packed) {
  const words = new Int32Array(packed.words.buffer);
  const rareText = packed.rareText.length === 0 ? '' : decoder.decode(packed.rareText);
  const rows = [];
  for (let at = 0; at < words.length; ) {
    rows.push(new Row(words, at, rareText, packed.extras));
    at += HEADER_WORDS + words[at + 1] + RUN_WORDS * words[at + 2] + RARE_WORDS * words[at + 3];
  }
  return rows;
}
