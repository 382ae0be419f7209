// The search box. Enter selects the next older match, and with Shift the next newer one.

/** @import { Point, Terminal } from 'vt520' */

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
  function matches() {
    const pattern = /^\/(.+)\/$/.exec(box.value)?.[1];
    try {
      return term.search(pattern ? new RegExp(pattern, 'u') : box.value, { ignoreCase: true });
    } catch (error) {
      // The user may be in the middle of the pattern.
      if (error instanceof SyntaxError) return [];
      throw error;
    }
  }

  /**
   * @param {Point | undefined} from
   * @param {boolean} toNewer
   */
  function step(from, toNewer) {
    const all = toNewer ? matches() : matches().reverse();
    const match =
      all.find(({ start }) => from && compare(start, from) * (toNewer ? 1 : -1) > 0) ?? all.at(0);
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
