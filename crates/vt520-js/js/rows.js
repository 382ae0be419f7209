// Unpacking rows. `src/rows.rs` describes the form that they come in.

/** @import { Row, Run, SoftGlyph, Style } from './index.js' */

/** @typedef {{ words: Uint8Array, text: Uint8Array, extras: (string | SoftGlyph)[] }} PackedRows */

const SIZES = /** @type {const} */ (['single', 'doubleWidth', 'doubleHeightTop', 'doubleHeightBottom']);
const UNDERLINES = /** @type {const} */ ([undefined, 'single', 'double', 'curly', 'dotted', 'dashed']);
const WRAPPED = 1 << 2;
const ONE_CELL = 1 << 13;
const LINK = 1 << 14;
const GLYPH = 1 << 15;
const STYLE_BITS = ONE_CELL - 1;
const SPACE = 0x20;

const decoder = new TextDecoder('utf-16le', { ignoreBOM: true });

/** @type {(Style | undefined)[]} Runs that look alike share their style, so `===` compares two. */
const styles = new Array(STYLE_BITS + 1).fill(undefined);

/**
 * @param {number} bits
 * @returns {Style}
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
    placeholder: has(12),
  });
}

/**
 * @param {PackedRows} packed
 * @returns {Row[]}
 */
export function unpackRows(packed) {
  const [words, text, { extras }] = [new Int32Array(packed.words.buffer), decoder.decode(packed.text), packed];
  const rows = [];
  let offset = 0;
  for (let at = 0; at < words.length; ) {
    const rowFlags = words[at++];
    /** @type {Run[]} */
    const runs = new Array(words[at++]);
    const start = offset;
    for (let index = 0, col = 0; index < runs.length; index++) {
      const flags = words[at];
      const own = text.slice(offset, (offset += words[at + 1]));
      const colors = at + 2;
      at += 5;
      runs[index] = {
        col,
        width: flags >> 16,
        text: own,
        cells: flags & ONE_CELL ? [own] : own,
        style: (styles[flags & STYLE_BITS] ??= newStyle(flags & STYLE_BITS)),
        foreground: words[colors],
        background: words[colors + 1],
        underlineColor: words[colors + 2],
        link: flags & LINK ? /** @type {string} */ (extras[words[at++]]) : undefined,
        glyph: flags & GLYPH ? /** @type {SoftGlyph} */ (extras[words[at++]]) : undefined,
      };
      col += flags >> 16;
    }
    let end = offset;
    while (end > start && text.charCodeAt(end - 1) === SPACE) end--;
    rows.push({ text: text.slice(start, end), size: SIZES[rowFlags & 3], wrapped: (rowFlags & WRAPPED) !== 0, runs });
  }
  return rows;
}
