// Frames, damage and pictures. The colours are xterm's.

import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import test from 'node:test';

import { Terminal } from 'vt520';

import { fed, inCheckout, range, texts } from './support.js';

const runsOf = (text, options) => fed(text, options).frame().rows[0].runs();
const contents = (frame) => ({
  ...frame,
  damage: null,
  rows: frame.rows.map((row) => [{ ...row }, row.runs()]),
});
const RED_BAR = '\x1bP9;1q#1;2;100;0;0!20~\x1b\\';

test('a row has the text and the width of each column', () => {
  const row = fed('a漢\x1b[31m字e\u0301😀\u{10400}\ue000', { cols: 11 }).row(0);
  const columns = (read) => Array.from({ length: row.cols }, (_, col) => read.call(row, col));
  assert.deepEqual(columns(row.textAt), [
    'a',
    '漢',
    '',
    '字',
    '',
    'e\u0301',
    '😀',
    '',
    '\u{10400}',
    '\ue000',
    ' ',
  ]);
  assert.deepEqual(columns(row.widthAt), [1, 2, 0, 2, 0, 1, 2, 0, 1, 1, 1]);
  const runs = row.runs().map(({ col, cols, text }) => [col, cols, text]);
  assert.deepEqual(runs, [
    [0, 3, 'a漢'],
    [3, 7, '字e\u0301😀\u{10400}\ue000'],
    [10, 1, ' '],
  ]);
  for (const col of [-1, 11, 0.5, NaN]) assert.throws(() => row.textAt(col), RangeError);
  assert.throws(() => row.glyphAt('0'), TypeError);
});

test('the widest row can have a run and a cluster in every column', () => {
  const cells = Array.from(
    { length: 2000 },
    (_, col) => `\x1b[38;2;0;${col >> 8};${col & 255}m${col % 10}\u0301`,
  );
  const { rows } = fed(cells.join('').repeat(2), { cols: 2000 }).frame();
  assert.deepEqual(
    rows[1].runs().map(({ foreground, text }) => [foreground, text]),
    cells.map((_, col) => [col, `${col % 10}\u0301`]),
  );
});

test('rows of ASCII and other rows can follow each other', () => {
  const lines = ['ab', 'é漢', 'cd', 'ef', '', 'gh'];
  const { rows } = fed(lines.join('\r\n'), { cols: 4, rows: 6 }).frame();
  assert.deepEqual(
    rows.map((row) => row.text),
    lines,
  );
  assert.deepEqual(
    rows.map((row) => [row.textAt(1), row.widthAt(1), row.textAt(3)].join()),
    ['b,1, ', '漢,2, ', 'd,1, ', 'f,1, ', ' ,1, ', 'h,1, '],
  );
});

test('each attribute has its own flag', () => {
  const flags = {
    1: 'bold',
    2: 'faint',
    3: 'italic',
    5: 'blink',
    7: 'reverse',
    8: 'invisible',
    9: 'strikethrough',
    53: 'overline',
  };
  for (const [code, flag] of Object.entries(flags)) {
    assert.deepEqual(
      Object.entries(runsOf(`\x1b[${code}mx`)[0].style).filter(([, value]) => value),
      [[flag, true]],
    );
  }
  const underlines = runsOf('\x1b[4:1ma\x1b[4:2mb\x1b[4:3mc\x1b[4:4md\x1b[4:5me').map(
    (run) => run.style.underline,
  );
  assert.deepEqual(underlines, ['single', 'double', 'curly', 'dotted', 'dashed', undefined]);
});

test('colours are ready to draw', () => {
  const [own, reversed] = runsOf('\x1b[31;48;2;1;2;3;58;5;21;4ma\x1b[7mb');
  assert.deepEqual(
    [own.foreground, own.background, own.underlineColor],
    [0xcd0000, 0x010203, 0x0000ff],
  );
  assert.deepEqual([reversed.foreground, reversed.background], [0x010203, 0xcd0000]);
});

test('a row has its links and its soft glyphs', () => {
  const link = (address, text) => `\x1b]8;;${address}\x1b\\${text}`;
  const font = '\x1bP1;1;0;5;0;2;6;0{ @~@@@A\x1b\\';
  const row = fed(
    `${font}${link('http://a', 'a漢')}${link('http://b', '\x1b( @!\x1b(B')}${link('http://a', 'c')}${link('', '')}`,
  ).row(0);
  assert.deepEqual(
    row.runs().map((run) => run.link),
    ['http://a', 'http://b', 'http://a', undefined],
  );
  assert.deepEqual(
    [0, 2].map((col) => row.glyphAt(col)),
    [undefined, undefined],
  );
  const { pixels, ...glyph } = row.glyphAt(3);
  assert.deepEqual(glyph, { width: 5, height: 6, fullCell: true });
  assert.deepEqual(pixels.join('').match(/.{5}/g), [
    '11110',
    '10001',
    '10000',
    '10000',
    '10000',
    '10000',
  ]);
});

test('a frame can have over a million runs with links', () => {
  const addresses = Array.from({ length: 2000 }, (_, col) => `a:${col}`);
  const line = addresses.map((address) => `\x1b]8;id=1;${address}\x07x`).join('');
  const term = fed(line.repeat(530), { cols: 2000, rows: 530 });
  const runs = term.frame().rows[529].runs();
  term.free();
  assert.deepEqual(
    runs.map((run) => run.link),
    addresses,
  );
});

test('rows have a size and a wrap, and the status line is the last', () => {
  const frame = fed('\x1b#3big\r\nwrapped row\x1b[2$~\x1b[1$}status', { cols: 8 }).frame();
  assert.deepEqual(texts(frame), ['big', 'wrapped', 'row', 'status']);
  assert.deepEqual(frame.rows.map(({ lineSize, wrapped }) => [lineSize, wrapped]).slice(0, 2), [
    ['doubleHeightTop', false],
    ['single', true],
  ]);
  assert.deepEqual(
    [frame.size, frame.rows[0].cols, frame.cursor.row],
    [{ cols: 8, rows: 3 }, 4, 3],
  );
});

test('the cursor and the shape of the zero', () => {
  const term = fed('漢\r\x1b[6 q\x1b[2,{');
  const { cursor, zeroSymbol, foreground, background } = term.frame();
  assert.deepEqual(cursor, {
    row: 0,
    col: 0,
    width: 2,
    shape: 'bar',
    blinks: false,
    color: foreground,
    textColor: background,
  });
  assert.equal(zeroSymbol, 'slashed');
  term.feed('\x1b[?25l');
  assert.equal(term.frame().cursor, undefined);
});

test('damage names what changed, and a frame shares the other rows with the last', () => {
  const term = fed('one\r\ntwo\r\nthree\r\nfour', { rows: 4 });
  const first = term.frame();
  assert.deepEqual(first.damage, { full: true, scroll: undefined, rows: [0, 1, 2, 3] });
  term.feed('\r\nfive');
  const second = term.frame();
  assert.deepEqual(second.damage, {
    full: false,
    scroll: { from: 1, to: 0, count: 3 },
    rows: [2, 3],
  });
  assert.equal(second.rows[0], first.rows[1]);
  assert.deepEqual(
    [texts(first), texts(second)],
    [
      ['one', 'two', 'three', 'four'],
      ['two', 'three', 'four', 'five'],
    ],
  );
  assert.deepEqual(term.frame().damage, { full: false, scroll: undefined, rows: [] });
  term.resize(20, 2);
  assert.deepEqual(texts(term.frame()), ['four', 'five']);
});

test('a kept frame stays whole while the host writes the next', () => {
  const term = fed('zero');
  assert.equal(texts(term.keptFrame())[0], 'zero');
  for (const text of ['\rone ', '\r\ntwo']) {
    term.feed(text);
    term.keepFrame();
  }
  term.feed('\x1b[2J');
  const frame = term.keptFrame();
  assert.deepEqual(
    [texts(frame), frame.damage.rows],
    [
      ['one', 'two', ''],
      [0, 1],
    ],
  );
  const again = term.keptFrame();
  assert.deepEqual([texts(again), again.damage.rows], [['one', 'two', ''], []]);
  term.keepFrame();
  term.feed('!');
  assert.deepEqual(
    [texts(term.frame()), texts(term.keptFrame())],
    [
      ['', '   !', ''],
      ['', '   !', ''],
    ],
  );
});

test('frames that are built on each other equal fresh ones, through recordings of real programs', () => {
  const folder = inCheckout('crates/vt520-cli/tests/recordings');
  const files = readdirSync(folder).filter((file) => file.endsWith('.vt'));
  assert.ok(files.length >= 3);
  for (const file of files) {
    const [stream, term] = [readFileSync(`${folder}/${file}`), new Terminal()];
    for (let step = 0; step < 60; step++) {
      term.feed(stream.subarray(step * 211, (step + 1) * 211));
      if (step % 7 === 0) term.scrollBy(step % 2 ? 5 : -3);
      if (step % 11 === 0) term.select(term.pointAt({ row: step % 24, col: 3 }), 'line');
      term.keepFrame();
      if (step % 4 === 0) continue;
      const copy = Terminal.restore(term.snapshot());
      const frame = step % 3 ? term.keptFrame() : term.frame();
      assert.deepEqual(contents(frame), contents(copy.frame()));
      copy.free();
    }
  }
});

test('the selection shows in the runs', () => {
  const term = fed('abcdef', { palette: { selectionBackground: 0x334455 } });
  term.selectRange(range(0, 1, 0, 3));
  const selected = term
    .frame()
    .rows[0].runs()
    .filter((run) => run.style.selected);
  assert.deepEqual(
    selected.map(({ text, background }) => [text, background]),
    [['bc', 0x334455]],
  );
});

test('pictures are off without a quota', () => {
  const term = fed(RED_BAR);
  assert.deepEqual([term.frame().tiles, term.takeEvents()[0].type], [[], 'unknownString']);
});

test('a sixel comes as tiles, and its pixels only once while it is in view', () => {
  const term = fed(`\x1b[2;5H${RED_BAR}`, {
    pictureQuota: 1 << 20,
    cellSize: { width: 10, height: 3 },
  });
  const [{ picture, ...tile }, below] = term.frame().tiles;
  const area = { width: 20, height: 6 };
  assert.deepEqual(tile, {
    row: 1,
    col: 4,
    cols: 2,
    layer: 'overText',
    source: { x: 0, y: 0, ...area },
    target: { x: 40, y: 3, ...area },
  });
  assert.deepEqual([picture.width, picture.height, below.row], [20, 6, 2]);
  assert.deepEqual(picture.rgba, new Uint8ClampedArray(Array(120).fill([255, 0, 0, 255]).flat()));
  assert.equal(below.picture, picture);
  term.feed('\x1b[3H\n');
  assert.equal(term.frame().tiles[0].picture, picture);
  term.feed('\n\n\n');
  assert.deepEqual(term.frame().tiles, []);
  term.scrollTo('top');
  assert.deepEqual(term.frame().tiles[0].picture, picture);
});

test("kitty's pictures have layers, and placeholders are blank", async () => {
  const { PNG } = await import('pngjs');
  const png = Object.assign(new PNG({ width: 1, height: 1 }), { data: Buffer.from([1, 2, 3, 4]) });
  const send = (keys) =>
    `\x1b_Ga=T,f=100,q=2,${keys};${PNG.sync.write(png).toString('base64')}\x1b\\`;
  const frame = fed(`${send('z=-1')}\r\n${send('i=1,U=1,c=1,r=1')}\x1b[38;5;1m\u{10eeee}`, {
    pictureQuota: 1 << 20,
  }).frame();
  assert.deepEqual(
    [frame.tiles[0].layer, [...frame.tiles[0].picture.rgba]],
    ['underText', [1, 2, 3, 4]],
  );
  assert.deepEqual([frame.tiles[1].row, frame.rows[1].textAt(0)], [1, ' ']);
});
