// What is drawn without the font, in the context's `fillStyle`: lines, blocks and soft glyphs.

/** @import { PixelRect, Run, SoftGlyph } from 'vt520' */

/**
 * The commonest box-drawing characters, as the arms that they have: up, down, left and right. From
 * a font they would leave gaps between the cells, and so would the blocks.
 */
const ARMS = new Map(
  Object.entries({
    '─': 'lr',
    '│': 'ud',
    '┌': 'dr',
    '┐': 'dl',
    '└': 'ur',
    '┘': 'ul',
    '├': 'udr',
    '┤': 'udl',
    '┬': 'dlr',
    '┴': 'ulr',
    '┼': 'udlr',
  }),
);
const QUADRANTS = ' ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█';
const [LOWER_EIGHTHS, LEFT_EIGHTHS] = [' ▁▂▃▄▅▆▇', ' ▏▎▍▌▋▊▉'];

/** @param {number} height That of a cell. */
function lineThickness(height) {
  return Math.max(Math.round(height / 18), 1);
}

/**
 * Fills the part of a box between these fractions of it, on whole pixels.
 *
 * @param {CanvasRenderingContext2D} context
 * @param {PixelRect} box
 * @param {[left: number, top: number, right: number, bottom: number]} part
 */
function fillPart(context, { x, y, width, height }, ...part) {
  const [left, top, right, bottom] = part.map((fraction, index) =>
    Math.round(fraction * (index % 2 ? height : width)),
  );
  context.fillRect(x + left, y + top, right - left, bottom - top);
}

/**
 * Draws a character if it is a line or a block, and says whether it was.
 *
 * @param {CanvasRenderingContext2D} context
 * @param {string} text
 * @param {PixelRect} cell
 */
export function drawShape(context, text, cell) {
  if (text < '─' || text > '▟' || text.length > 1) return false;
  const arms = ARMS.get(text);
  if (arms) {
    const thickness = lineThickness(cell.height);
    const [left, top] = [(cell.width - thickness) >> 1, (cell.height - thickness) >> 1];
    if (arms.includes('u')) context.fillRect(cell.x + left, cell.y, thickness, top + thickness);
    if (arms.includes('d'))
      context.fillRect(cell.x + left, cell.y + top, thickness, cell.height - top);
    if (arms.includes('l')) context.fillRect(cell.x, cell.y + top, left + thickness, thickness);
    if (arms.includes('r'))
      context.fillRect(cell.x + left, cell.y + top, cell.width - left, thickness);
  } else if (QUADRANTS.includes(text)) {
    for (let bit = 0; bit < 4; bit++) {
      const [left, top] = [(bit & 1) / 2, (bit >> 1) / 2];
      if (QUADRANTS.indexOf(text) & (1 << bit))
        fillPart(context, cell, left, top, left + 0.5, top + 0.5);
    }
  } else if (LOWER_EIGHTHS.includes(text)) {
    fillPart(context, cell, 0, 1 - LOWER_EIGHTHS.indexOf(text) / 8, 1, 1);
  } else if (LEFT_EIGHTHS.includes(text)) {
    fillPart(context, cell, 0, 0, LEFT_EIGHTHS.indexOf(text) / 8, 1);
  } else {
    return false;
  }
  return true;
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {SoftGlyph} glyph
 * @param {PixelRect} cell
 */
export function drawGlyph(context, { width, height, fullCell, pixels }, cell) {
  const margin = fullCell ? 0 : Math.round(cell.width / 10);
  const box = { ...cell, x: cell.x + margin, width: cell.width - 2 * margin };
  pixels.forEach((isLit, index) => {
    const [x, y] = [index % width, Math.floor(index / width)];
    if (isLit) fillPart(context, box, x / width, y / height, (x + 1) / width, (y + 1) / height);
  });
}

/**
 * Draws the lines over, through and under a run. A link is underlined with dots.
 *
 * @param {CanvasRenderingContext2D} context
 * @param {Run} run
 * @param {string} underlineColor
 * @param {PixelRect} box
 */
export function drawLines(context, { style, link }, underlineColor, { x, y, width, height }) {
  const thickness = lineThickness(height);
  if (style.overline) context.fillRect(x, y, width, thickness);
  if (style.strikethrough) context.fillRect(x, y + (height >> 1), width, thickness);
  const underline = style.underline ?? (link === undefined ? undefined : 'dotted');
  if (!underline) return;
  const top = y + height - 2 * thickness;
  context.fillStyle = underlineColor;
  if (underline === 'double') context.fillRect(x, top - 2 * thickness, width, thickness);
  if (underline === 'double' || underline === 'single')
    return context.fillRect(x, top, width, thickness);
  // The pattern is counted from the left of the row, so that it goes on from one run to the next.
  for (let at = x; at < x + width; at++) {
    const step = Math.floor(at / thickness);
    if (underline === 'curly')
      context.fillRect(at, top + Math.round(Math.sin(at / thickness) * thickness), 1, thickness);
    else if (underline === 'dotted' ? step % 2 === 0 : step % 6 < 4)
      context.fillRect(at, top, 1, thickness);
  }
}
