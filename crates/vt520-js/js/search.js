// Searching. The module finds plain text. A regular expression is JavaScript's own, and is tried
// here on each logical line: a row together with those that wrapping has joined to it.
//
// Such a line can be as long as the history. So, as in the core's `view/finder.rs`, it is cut into
// pieces at seams, which lie before each row whose number is a multiple of a step. A match belongs
// to the piece that it starts in, and may cross the next seam.

/** @import { Range, Span } from './index.js' */
/** @import { Argument } from './instance.js' */

import * as check from './check.js';

/** @typedef {(name: string, values: Argument[]) => any} Call */
/** @typedef {Span & { text: string, isCutBefore: boolean, isCutAfter: boolean }} Piece */

/** The cells from one seam to the next. It is the core's `SEARCH_REACH`. */
const REACH = 32 * 1024;
/** It stands for the text beyond a cut, so that `^` and `$` do not match there. */
const MORE = '\0';

/**
 * @param {Call} call Calls the module for one terminal.
 * @param {unknown} query
 * @param {unknown} options
 * @returns {Range[]}
 */
export function search(call, query, options) {
  const given = check.only(options, 'options', ['ignoreCase', 'lines', 'backward', 'limit']);
  const ignoreCase = check.optionalFlag(given.ignoreCase, 'ignoreCase');
  const backward = check.optionalFlag(given.backward, 'backward');
  const limit = check.optional(given.limit, 'limit', check.limit) ?? check.MAX_COUNT;
  const wanted = check.optional(given.lines, 'lines', check.lines);
  /** @type {Span} */
  const all = call('lines', []);
  const start = Math.max(wanted?.start ?? 0, all.start);
  const end = Math.min(wanted?.end ?? Infinity, all.end);
  if (Object.prototype.toString.call(query) !== '[object RegExp]')
    return call('search', [check.text(query, 'query'), ignoreCase, start, end, backward, limit]);

  const regex = /** @type {RegExp} */ (query);
  // With the flag `y` only the matches at the start of a line would be found.
  const flags = new Set(`${regex.flags.replace('y', '')}g${ignoreCase ? 'i' : ''}`);
  const pattern = new RegExp(regex, [...flags].join(''));
  return searchPattern(call, pattern, { start, end }, backward, limit);
}

/**
 * @param {Call} call
 * @param {RegExp} pattern It must have the flag `g`.
 * @param {Span} lines Some of the terminal's lines. A match must touch them.
 * @param {boolean} backward
 * @param {number} limit
 */
function searchPattern(call, pattern, lines, backward, limit) {
  /** @type {Range[]} */
  const found = [];
  if (lines.start >= lines.end) return found;
  const pieceAt = pieceReader(call);
  const first = pieceAt(lines.start);
  const isEntered = first.isCutBefore && overhang(pieceAt(first.start - 1), first, pattern) > 0;
  const start = isEntered ? first.start - 1 : lines.start;

  let line = backward ? lines.end - 1 : start;
  while (line >= start && line < lines.end && found.length < limit) {
    const piece = pieceAt(line);
    const before = piece.isCutBefore ? pieceAt(piece.start - 1) : undefined;
    const after = piece.isCutAfter ? pieceAt(piece.end) : undefined;
    const offsets = byteOffsets(before, piece, after, pattern);
    if (offsets.length > 1) {
      const where = [piece.start, !before && !after, lines.start, lines.end];
      const stretches = [offsets[0], (offsets.length - 1) / 2, ...offsets.slice(1)];
      const values = [...where, ...stretches, backward, limit - found.length];
      for (const range of call('ranges_in_piece', values)) found.push(range);
    }
    line = backward ? piece.start - 1 : piece.end;
  }
  return found;
}

/**
 * Gives a function that reads the piece that has a line. It keeps the last few, since each is also
 * needed by its neighbours.
 *
 * @param {Call} call
 */
function pieceReader(call) {
  const step = Math.ceil(REACH / call('size', []).cols);
  /** @type {Piece[]} */
  const recent = [];
  return (/** @type {number} */ line) => {
    const known = recent.find(({ start, end }) => start <= line && line < end);
    if (known) return known;
    const seam = line - (line % step);
    /** @type {Piece} */
    const piece = call('piece', [line, seam, seam + step]);
    if (recent.push(piece) > 3) recent.shift();
    return piece;
  };
}

/**
 * What a pattern sees of `text`, which ends with the piece `last`.
 *
 * @param {string} text
 * @param {Piece} last
 */
function ended(text, last) {
  if (last.isCutAfter) return text + MORE;
  let end = text.length;
  while (text[end - 1] === ' ') end--;
  return text.slice(0, end);
}

/**
 * Gives `visit` the start and the end of each match that is not empty, and that starts from `from`
 * and before `stop`.
 *
 * @param {string} text
 * @param {RegExp} pattern
 * @param {number} from
 * @param {number} stop
 * @param {(start: number, end: number) => void} visit
 */
function eachMatch(text, pattern, from, stop, visit) {
  // Without the flag `u`, a match can start or end between the two units of one character.
  const splits = (/** @type {number} */ index) =>
    Number((text.codePointAt(index - 1) ?? 0) > 0xffff);
  let last = (pattern.lastIndex = from);
  for (const { 0: match, index } of text.matchAll(pattern)) {
    const start = Math.max(index - splits(index), last);
    const end = index + match.length + splits(index + match.length);
    if (start >= stop) break;
    if (match !== '' && start < end) visit(start, (last = end));
  }
}

/**
 * How many units of `after` belong to a match that starts in `before`. Both pieces go by this, so
 * their matches never overlap.
 *
 * @param {Piece} before
 * @param {Piece} after
 * @param {RegExp} pattern
 */
function overhang(before, after, pattern) {
  const lead = before.isCutBefore ? MORE : '';
  const text = ended(lead + before.text + after.text, after);
  const seam = lead.length + before.text.length;
  let last = 0;
  eachMatch(text, pattern, lead.length, seam, (_, end) => (last = end - seam));
  return after.isCutAfter && last >= after.text.length ? 0 : Math.max(last, 0);
}

/**
 * Offsets into the UTF-8 of the text from the start of `piece`: where a match of the piece before
 * ends, and then where each match of this one starts and ends.
 *
 * @param {Piece | undefined} before
 * @param {Piece} piece
 * @param {Piece | undefined} after
 * @param {RegExp} pattern
 */
function byteOffsets(before, piece, after, pattern) {
  const lead = before?.text ?? '';
  const text = ended(lead + piece.text + (after?.text ?? ''), after ?? piece);
  const seam = lead.length + piece.text.length;
  let [units, bytes] = [lead.length, 0];
  const advance = (/** @type {number} */ to) => {
    for (; units < to; units++) bytes += utf8Length(text.charCodeAt(units));
    return bytes;
  };
  const from = lead.length + (before ? overhang(before, piece, pattern) : 0);
  const offsets = [advance(from)];
  eachMatch(text, pattern, from, seam, (start, end) => {
    // A match that runs into the cut might go on, so the next piece takes the rest of it.
    if (after?.isCutAfter && end >= text.length - MORE.length)
      offsets.push(advance(start), advance(seam));
    else if (!after || end <= seam || end - seam <= overhang(piece, after, pattern))
      offsets.push(advance(start), advance(end));
  });
  return offsets;
}

/** @param {number} unit Of UTF-16. Each half of a pair counts for half of its four bytes. */
function utf8Length(unit) {
  if (unit < 0x80) return 1;
  return unit < 0x800 || (unit >= 0xd800 && unit < 0xe000) ? 2 : 3;
}
