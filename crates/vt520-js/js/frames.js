// Making each frame from the last one and what `src/frames.rs` says is new.

/** @import { Frame, Picture, Row, Tile } from './index.js' */
/** @import { PackedRows } from './rows.js' */

import { unpackRows } from './rows.js';

/**
 * @typedef {Omit<Frame, 'rows' | 'tiles'> & {
 *   packed: PackedRows,
 *   pictures: (Omit<Picture, 'rgba'> & { rgba: Uint8Array<ArrayBuffer> })[],
 *   tiles: (Omit<Tile, 'picture'> & { picture: number })[],
 * }} Changes
 */

export class Frames {
  /** @type {Row[]} The rows of the last frame. */
  #rows = [];
  /** @type {Map<number, Picture>} Its pictures, by their ids. */
  #pictures = new Map();

  /**
   * @param {Changes} changes
   * @returns {Frame}
   */
  next(changes) {
    const { size, top, offset, lines, cursor, foreground, background, zeroSymbol, damage } =
      changes;
    const rows = damage.full ? [] : this.#rows;
    if (damage.scroll)
      rows.copyWithin(
        damage.scroll.to,
        damage.scroll.from,
        damage.scroll.from + damage.scroll.count,
      );
    unpackRows(changes.packed).forEach((row, index) => (rows[damage.rows[index]] = row));
    this.#rows = rows;
    const tiles = this.#tiles(changes);
    return {
      size,
      rows: rows.slice(),
      cursor,
      tiles,
      damage,
      foreground,
      background,
      zeroSymbol,
      top,
      offset,
      lines,
    };
  }

  /** @param {Changes} changes */
  #tiles({ pictures, tiles }) {
    const known = this.#pictures;
    for (const picture of pictures) {
      known.set(picture.id, { ...picture, rgba: new Uint8ClampedArray(picture.rgba.buffer) });
    }
    const whole = tiles.map((tile) => ({
      ...tile,
      picture: /** @type {Picture} */ (known.get(tile.picture)),
    }));
    if (known.size > 0) this.#pictures = new Map(whole.map(({ picture }) => [picture.id, picture]));
    return whole;
  }
}
