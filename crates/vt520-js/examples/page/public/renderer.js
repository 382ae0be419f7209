// Drawing frames on a canvas. All lengths are in the pixels of the display.

/** @import { Color, Cursor, Frame, Picture, PixelSize, Row, Run, Tile } from 'vt520' */

import { drawGlyph, drawLines, drawShape } from './shapes.js';

/** What the picture depends on besides the frame. @typedef {{ isFocused: boolean, isLit: boolean }} Look */

/** @param {Color} color */
export function css(color) {
  return `#${color.toString(16).padStart(6, '0')}`;
}

/** @param {Row} row */
function hasBlinkingText(row) {
  return row.runs().some((run) => run.style.blink);
}

export class Renderer {
  /** @type {PixelSize} */
  cell = { width: 1, height: 1 };
  #context;
  #font = '';
  #baseline = 0;
  /** Whether the canvas must be drawn whole, whatever the damage says. */
  #isStale = true;
  /** @type {Look} */
  #look = { isFocused: false, isLit: true };
  /** @type {WeakMap<Picture, OffscreenCanvas>} */
  #textures = new WeakMap();

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    this.#context = /** @type {CanvasRenderingContext2D} */ (
      canvas.getContext('2d', { alpha: false })
    );
  }

  /**
   * Chooses the font, and gives the size of a cell in it.
   *
   * @param {CSSStyleDeclaration} style
   * @param {number} density
   */
  setFont({ fontSize, fontFamily }, density) {
    this.#context.font = this.#font = `${parseFloat(fontSize) * density}px ${fontFamily}`;
    const { width, fontBoundingBoxAscent, fontBoundingBoxDescent } = this.#context.measureText('M');
    this.#baseline = Math.round(fontBoundingBoxAscent);
    this.cell = {
      width: Math.max(Math.round(width), 1),
      height: Math.max(this.#baseline + Math.round(fontBoundingBoxDescent), 1),
    };
    this.#isStale = true;
    return this.cell;
  }

  /**
   * Brings the canvas up to date, and says whether anything on it blinks.
   *
   * @param {Frame} frame
   * @param {Look} look
   */
  draw(frame, look) {
    const { canvas, cell } = this;
    const { damage, cursor } = frame;
    const isWhole = damage.full || this.#isStale;
    if (isWhole) {
      [canvas.width, canvas.height] = [
        frame.size.cols * cell.width,
        frame.rows.length * cell.height,
      ];
      canvas.style.width = `${canvas.width / devicePixelRatio}px`;
    } else if (damage.scroll) {
      const [from, to, height] = [damage.scroll.from, damage.scroll.to, damage.scroll.count].map(
        (rows) => rows * cell.height,
      );
      this.#context.drawImage(canvas, 0, from, canvas.width, height, 0, to, canvas.width, height);
    }
    const hasNewLook = look.isLit !== this.#look.isLit || look.isFocused !== this.#look.isFocused;
    [this.#look, this.#isStale] = [look, false];
    const damaged = new Set(damage.rows);
    frame.rows.forEach((row, index) => {
      const looksNew = hasNewLook && (index === cursor?.row || hasBlinkingText(row));
      if (isWhole || damaged.has(index) || looksNew) this.#drawRow(frame, index);
    });
    return (look.isFocused && cursor?.blinks) || frame.rows.some(hasBlinkingText);
  }

  /**
   * @param {Frame} frame
   * @param {number} index
   */
  #drawRow(frame, index) {
    const [context, row, { width, height }] = [this.#context, frame.rows[index], this.cell];
    const top = index * height;
    const runs = row.runs();
    const tiles = frame.tiles.filter((tile) => tile.row === index);
    /** Draws in the row's own space, which starts at its top left corner and grows with its text. */
    const inRow = (/** @type {() => void} */ draw) => {
      const isTall = row.lineSize === 'doubleHeightTop' || row.lineSize === 'doubleHeightBottom';
      const y = row.lineSize === 'doubleHeightBottom' ? top - height : top;
      context.setTransform(row.lineSize === 'single' ? 1 : 2, 0, 0, isTall ? 2 : 1, 0, y);
      draw();
      context.resetTransform();
    };
    // A row must not paint outside itself, or scrolling would take the stray pixels along.
    this.#clipped(0, top, this.canvas.width, height, () => {
      this.#fill(frame.background, 0, top, this.canvas.width, height);
      this.#drawTiles(tiles, 'underBackground');
      inRow(() => {
        for (const run of runs) {
          if (run.background !== frame.background)
            this.#fill(run.background, run.col * width, 0, run.cols * width, height);
        }
      });
      this.#drawTiles(tiles, 'underText');
      inRow(() => runs.forEach((run) => this.#drawRun(row, run, run.foreground)));
      this.#drawTiles(tiles, 'overText');
      const { cursor } = frame;
      if (cursor?.row === index) inRow(() => this.#drawCursor(cursor, row));
    });
  }

  /**
   * @param {Row} row
   * @param {Run} run
   * @param {Color} color
   */
  #drawRun(row, run, color) {
    const [context, { style }, { width, height }] = [this.#context, run, this.cell];
    if (style.invisible || (style.blink && !this.#look.isLit)) return;
    context.fillStyle = css(color);
    context.font = `${style.italic ? 'italic ' : ''}${style.bold ? 'bold ' : ''}${this.#font}`;
    // Each cell is placed by itself, since no font is as wide as the grid in all its characters.
    for (let col = run.col; col < run.col + run.cols; col++) {
      const [text, glyph] = [row.textAt(col), row.glyphAt(col)];
      if (text === ' ' || text === '') continue;
      const box = { x: col * width, y: 0, width: row.widthAt(col) * width, height };
      if (glyph) drawGlyph(context, glyph, box);
      else if (!drawShape(context, text, box))
        context.fillText(text, box.x, this.#baseline, box.width + 1);
    }
    drawLines(context, run, css(run.underlineColor), {
      x: run.col * width,
      y: 0,
      width: run.cols * width,
      height,
    });
  }

  /**
   * @param {Cursor} cursor
   * @param {Row} row
   */
  #drawCursor(cursor, row) {
    const [x, width, { height }] = [
      cursor.col * this.cell.width,
      cursor.width * this.cell.width,
      this.cell,
    ];
    const thickness = Math.ceil(height / 10);
    if (!this.#look.isFocused) {
      this.#context.strokeStyle = css(cursor.color);
      this.#context.strokeRect(x + 0.5, 0.5, width - 1, height - 1);
    } else if (cursor.blinks && !this.#look.isLit) {
      return;
    } else if (cursor.shape === 'bar') {
      this.#fill(cursor.color, x, 0, thickness, height);
    } else if (cursor.shape === 'underline') {
      this.#fill(cursor.color, x, height - thickness, width, thickness);
    } else {
      this.#fill(cursor.color, x, 0, width, height);
      const run = row.runs().findLast(({ col }) => col <= cursor.col);
      if (run) this.#clipped(x, 0, width, height, () => this.#drawRun(row, run, cursor.textColor));
    }
  }

  /**
   * @param {Tile[]} tiles
   * @param {Tile['layer']} layer
   */
  #drawTiles(tiles, layer) {
    const { width, height } = this.cell;
    for (const { picture, source: from, target: to, ...tile } of tiles.filter(
      (tile) => tile.layer === layer,
    )) {
      this.#clipped(tile.col * width, tile.row * height, tile.cols * width, height, () => {
        this.#context.drawImage(
          this.#texture(picture),
          from.x,
          from.y,
          from.width,
          from.height,
          to.x,
          to.y,
          to.width,
          to.height,
        );
      });
    }
  }

  /** @param {Picture} picture */
  #texture(picture) {
    let texture = this.#textures.get(picture);
    if (!texture) {
      texture = new OffscreenCanvas(picture.width, picture.height);
      texture.getContext('2d')?.putImageData(new ImageData(picture.rgba, picture.width), 0, 0);
      this.#textures.set(picture, texture);
    }
    return texture;
  }

  /**
   * @param {Color} color
   * @param {[x: number, y: number, width: number, height: number]} area
   */
  #fill(color, ...area) {
    this.#context.fillStyle = css(color);
    this.#context.fillRect(...area);
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {number} width
   * @param {number} height
   * @param {() => void} draw
   */
  #clipped(x, y, width, height, draw) {
    this.#context.save();
    this.#context.beginPath();
    this.#context.rect(x, y, width, height);
    this.#context.clip();
    draw();
    this.#context.restore();
  }
}
