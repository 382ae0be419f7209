// The three terminals behind one interface. Each has a screen of 120x40 and 10,000 rows of history.

import { readFileSync } from 'node:fs';

import xterm from '@xterm/headless';
import { Ghostty } from 'ghostty-web';
import { Terminal } from 'vt520';

export const [COLS, ROWS] = [120, 40];
const HISTORY = 10_000;

/**
 * @typedef {object} Running
 * @property {(chunks: Uint8Array[]) => Promise<void> | void} feed Also collects replies and events.
 * @property {() => void} spoil Makes it forget what it has read, so that the next read is whole.
 * @property {() => number} read Visits the text, the width, the two colours and the boldness of
 * all that is on the screen: by runs in vt520, and by cells in the peers, which have no runs.
 * @property {() => string[]} screen
 * @property {() => void} free
 *
 * @typedef {object} Contestant
 * @property {string} name
 * @property {URL} module The file that holds its terminal.
 * @property {() => Running} start
 */

/** @type {Contestant} */
const ours = {
  name: 'vt520',
  module: new URL('vt520.wasm', import.meta.resolve('vt520')),
  start() {
    const term = new Terminal({ cols: COLS, rows: ROWS, history: { lines: HISTORY } });
    return {
      feed(chunks) {
        for (const chunk of chunks) {
          term.feed(chunk);
          term.takeEvents();
          term.takeReplies();
        }
      },
      // Reversing the screen damages every row.
      spoil: () => term.setMode('DECSCNM', !term.mode('DECSCNM')),
      read() {
        let sum = 0;
        for (const row of term.frame().rows) {
          for (const { text, cols, foreground, background, style } of row.runs()) {
            sum ^= text.length ^ cols ^ foreground ^ background ^ Number(style.bold);
          }
        }
        return sum;
      },
      screen: () => term.frame().rows.map((row) => row.text),
      free: () => term.free(),
    };
  },
};

/** Stands for a theme: the default colour, which xterm.js gives as -1, and the numbered ones. */
const PALETTE = Int32Array.from({ length: 257 }, (_, index) => index);

/** @type {Contestant} */
const xtermHeadless = {
  name: '@xterm/headless',
  module: new URL(import.meta.resolve('@xterm/headless')),
  start() {
    const term = new xterm.Terminal({
      cols: COLS,
      rows: ROWS,
      scrollback: HISTORY,
      allowProposedApi: true,
      logLevel: 'off',
    });
    const line = (/** @type {number} */ row) =>
      /** @type {import('@xterm/headless').IBufferLine} */ (
        term.buffer.active.getLine(term.buffer.active.baseY + row)
      );
    const cell = term.buffer.active.getNullCell();
    return {
      feed(chunks) {
        for (const chunk of chunks) term.write(chunk);
        return new Promise((resolve) => term.write('', resolve));
      },
      spoil() {},
      read() {
        let sum = 0;
        for (let row = 0; row < ROWS; row++) {
          const cells = line(row);
          for (let col = 0; col < COLS; col++) {
            cells.getCell(col, cell);
            // The other two give colours that are ready to draw, and here that is the caller's work.
            const text = cell.isFgRGB() ? cell.getFgColor() : PALETTE[cell.getFgColor() + 1];
            const behind = cell.isBgRGB() ? cell.getBgColor() : PALETTE[cell.getBgColor() + 1];
            const colors = cell.isInverse() ? behind - text : text - behind;
            sum ^= cell.getChars().length ^ cell.getWidth() ^ colors ^ cell.isBold();
          }
        }
        return sum;
      },
      screen: () => Array.from({ length: ROWS }, (_, row) => line(row).translateToString(true)),
      free: () => term.dispose(),
    };
  },
};

const ghosttyModule = new URL(import.meta.resolve('ghostty-web/ghostty-vt.wasm'));
const ghosttyCode = new WebAssembly.Module(readFileSync(ghosttyModule));

/** @type {Contestant} */
const ghosttyWeb = {
  name: 'ghostty-web',
  module: ghosttyModule,
  start() {
    // It logs each sequence that it does not know, and printing those must not count against it.
    const ghostty = new Ghostty(new WebAssembly.Instance(ghosttyCode, { env: { log() {} } }));
    // Its limit is in bytes, of which a row takes 980.
    const term = ghostty.createTerminal(COLS, ROWS, { scrollbackLimit: HISTORY * 980 });
    return {
      feed(chunks) {
        for (const chunk of chunks) {
          term.write(chunk);
          while (term.hasResponse()) term.readResponse();
        }
      },
      spoil() {},
      read() {
        let sum = 0;
        term.update();
        for (const cell of term.getViewport())
          sum ^= cell.codepoint ^ cell.width ^ cell.fg_r ^ cell.bg_r ^ cell.flags;
        term.markClean();
        return sum;
      },
      screen() {
        term.update();
        const texts = term.getViewport().map(({ width, codepoint, grapheme_len }, index) => {
          if (grapheme_len > 0)
            return term.getGraphemeString(Math.floor(index / COLS), index % COLS);
          return width === 0 ? '' : String.fromCodePoint(codepoint || 0x20);
        });
        return Array.from({ length: ROWS }, (_, row) =>
          texts.slice(row * COLS, (row + 1) * COLS).join(''),
        );
      },
      free: () => term.free(),
    };
  },
};

export const CONTESTANTS = [ours, xtermHeadless, ghosttyWeb];
