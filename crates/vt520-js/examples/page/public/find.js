// The search box. Enter selects the next older match, and with Shift the next newer one.

/** @import { Point, SearchOptions, Terminal } from 'vt520' */

/**
 * @param {Point} one
 * @param {Point} other
 */
function compare(one, other) {
  return one.line - other.line || one.col - other.col;
}

/**
 * @param {Terminal} term
 * @param {HTMLInputElement} box
 * @param {HTMLElement} typing The element that gets the focus back.
 * @param {() => void} update
 * @returns {() => void} Opens the box.
 */
export function attachFind(term, box, typing, update) {
  /** @param {SearchOptions} options */
  function matches(options) {
    const pattern = /^\/(.+)\/$/.exec(box.value)?.[1];
    try {
      const query = pattern ? new RegExp(pattern, 'u') : box.value;
      return term.search(query, { ...options, ignoreCase: true });
    } catch (error) {
      // The user may be in the middle of the pattern.
      if (error instanceof SyntaxError) return [];
      throw error;
    }
  }

  /**
   * The nearest match on one side of a point. It asks for no more matches than it needs.
   *
   * @param {Point} from
   * @param {boolean} toNewer
   */
  function nearest(from, toNewer) {
    const [backward, row] = [!toNewer, { start: from.line, end: from.line + 1 }];
    const beyond = toNewer
      ? { start: row.end, end: Math.max(row.end, term.lines.end) }
      : { start: 0, end: row.start };
    // One match can touch both the row and the lines beyond it.
    const near = matches({ lines: row, backward });
    near.push(...matches({ lines: beyond, backward, limit: 2 }));
    return near.find(({ start }) => compare(start, from) * (toNewer ? 1 : -1) > 0);
  }

  /**
   * @param {Point | undefined} from
   * @param {boolean} toNewer
   */
  function step(from, toNewer) {
    const match =
      (from && nearest(from, toNewer)) ?? matches({ backward: !toNewer, limit: 1 }).at(0);
    box.setCustomValidity(match || box.value === '' ? '' : 'No match');
    term.clearSelection();
    if (match) {
      term.selectRange(match);
      term.scrollTo(Math.max(match.start.line - (term.size.rows >> 1), 0));
    }
    update();
  }

  box.addEventListener('input', () => step(undefined, false));
  box.addEventListener('keydown', (event) => {
    if (event.key === 'Enter') step(term.selection?.start, event.shiftKey);
    if (event.key === 'Escape') typing.focus();
  });
  typing.addEventListener('focus', () => (box.hidden = true));
  return () => {
    box.hidden = false;
    box.focus();
    box.select();
  };
}
