// Searching. The module finds plain text. A regular expression is JavaScript's own, and is tried
// here on each logical line: a row together with those that wrapping has joined to it.

/** @import { Range, Span } from './index.js' */
/** @import { Argument } from './instance.js' */

import * as check from './check.js';

/** @typedef {(name: string, values: Argument[]) => any} Call */

const encoder = new TextEncoder();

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
  let line = backward ? lines.end - 1 : lines.start;
  while (line >= lines.start && line < lines.end && found.length < limit) {
    /** @type {{ text: string, lines: Span }} */
    const logical = call('logical_line', [line]);
    const offsets = byteOffsets(logical.text, pattern);
    if (offsets.length > 0) {
      const ranges = withoutOverlaps(
        call('ranges_in_line', [line, offsets.length / 2, ...offsets]),
      );
      for (const range of backward ? ranges.reverse() : ranges) {
        if (range.end.line >= lines.start && range.start.line < lines.end) found.push(range);
      }
    }
    line = backward ? logical.lines.start - 1 : logical.lines.end;
  }
  return found.slice(0, limit);
}

/**
 * Where each match that is not empty starts and ends in the UTF-8 of `text`.
 *
 * @param {string} text
 * @param {RegExp} pattern
 */
function byteOffsets(text, pattern) {
  const offsets = [];
  let [units, bytes] = [0, 0];
  const advance = (/** @type {number} */ to) => {
    bytes += encoder.encode(text.slice(units, to)).length;
    units = to;
    return bytes;
  };
  // Without the flag `u`, a match can start or end between the two units of one character.
  const splits = (/** @type {number} */ index) =>
    Number((text.codePointAt(index - 1) ?? 0) > 0xffff);
  for (const { 0: match, index } of text.matchAll(pattern)) {
    const [start, end] = [
      Math.max(index - splits(index), units),
      index + match.length + splits(index + match.length),
    ];
    if (match !== '' && start < end) offsets.push(advance(start), advance(end));
  }
  return offsets;
}

/**
 * A match takes in whole cells, so two matches in one cell must count as one.
 *
 * @param {Range[]} ranges
 */
function withoutOverlaps(ranges) {
  let last = { line: 0, col: 0 };
  return ranges.filter(({ start, end }) => {
    const isApart = (start.line - last.line || start.col - last.col) >= 0;
    if (isApart) last = end;
    return isApart;
  });
}
