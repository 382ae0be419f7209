// Options, preferences and bad values.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import test from 'node:test';

import * as vt520 from 'vt520';

import { fed, inCheckout, range, replies, texts } from './support.js';

const { Terminal } = vt520;

test('the options show in what the host is told', () => {
  const answers = [
    [{ cols: undefined, rows: undefined }, '\x1b[18t', '\x1b[8;24;80t'],
    [{ cellSize: { width: 9, height: 18 } }, '\x1b[16t', '\x1b[6;18;9t'],
    [{ displaySize: { width: 800, height: 600 } }, '\x1b[15t', '\x1b[5;600;800t'],
    [{ answerback: 'me' }, '\x05', 'me'],
    [{ product: { name: 'myterm', version: '1.2' } }, '\x1b[>q', '\x1bP>|myterm(1.2)\x1b\\'],
    [{ modes: { DECAWM: false } }, '\x1bc\x1b[?7$p', '\x1b[?7;2$y'],
    [{ lockedModes: { '?7': true } }, '\x1b[?7l\x1b[?7$p', '\x1b[?7;3$y'],
    [{ settings: { DECSWBV: [3] } }, '\x1bP$q t\x1b\\', '\x1bP1$r3 t\x1b\\'],
    [{ statusLine: 'hostWritable' }, '\x1bP$q$~\x1b\\', '\x1bP1$r2$~\x1b\\'],
    [{ cursor: { shape: 'bar', blinks: false } }, '\x1bP$q q\x1b\\', '\x1bP1$r6 q\x1b\\'],
    [{ ambiguousIsWide: true }, '§\x1b[6n', '\x1b[1;3R'],
    [{ encoding: '8-bit' }, 'é\x1b[6n', '\x1b[1;3R'],
    [{ palette: { colors: [0, 0x123456] } }, '\x1b]4;1;?\x07', '\x1b]4;1;rgb:1212/3434/5656\x07'],
    [
      { checksum: 'plain', permissions: { 'screen-read': true } },
      'A\x1b[1;1;1;1;1;1*y',
      '\x1bP1!~0041\x1b\\',
    ],
  ];
  for (const [options, query, answer] of answers)
    assert.equal(replies(fed(query, options)), answer);
});

test('modes and settings win over the other options, in whichever order they are written', () => {
  const answers = [
    [{ settings: { DECSSDT: [2] } }, { statusLine: 'none' }, '\x1bP$q$~\x1b\\', '\x1bP1$r2$~\x1b\\'],
    [{ modes: { '?12': false } }, { cursor: { shape: 'bar' } }, '\x1b[?12$p', '\x1b[?12;2$y'],
    [{ lockedModes: { '?7': true } }, { modes: { '?7': false } }, '\x1b[?7$p', '\x1b[?7;3$y'],
  ];
  for (const [winner, loser, query, answer] of answers) {
    assert.equal(replies(fed(query, { ...winner, ...loser })), answer);
    assert.equal(replies(fed(query, { ...loser, ...winner })), answer);
  }
});

test('the options that the host cannot see', () => {
  assert.equal(fed('\x1b]2;long title\x07', { stringLimit: 4 }).title, '');
  assert.equal(fed('kept\x1b[2J', { clearSavesScreen: true }).row(0).text, 'kept');
  for (const followRedraws of [true, false]) {
    const term = fed('out\r\n\x1b[?2004h$ 0123456789abc', { cols: 10, rows: 5, followRedraws });
    term.resize(40, 5);
    term.feed('\r\x1b[A\x1b[J$');
    assert.equal(term.row(0).text, followRedraws ? 'out' : '$');
  }
  assert.equal(fed('a\tb', { copyTabs: true }).textIn(range(0, 0, 0, 9)), 'a\tb');
  assert.deepEqual(fed('\n'.repeat(12), { history: { lines: 4 } }).lines, { start: 6, end: 13 });
  assert.deepEqual(
    fed('\x1b]52;c;aGk=\x07', { permissions: { 'clipboard-write': false } }).takeEvents(),
    [],
  );
  const { start, end } = fed('some text\r\n'.repeat(50_000), {
    history: { lines: Infinity, bytes: 100_000 },
  }).lines;
  assert.ok(start > 0 && end - start > 1000);
});

test('preferences change a running terminal, and outlast a reset', () => {
  const term = fed('\n'.repeat(12));
  term.configure({
    palette: { background: 0xfffff0, foreground: 0x202020, cursor: 0xff00ff },
    cursor: { shape: 'underline' },
    boldIsBright: true,
    wordSeparators: '/',
    history: { lines: 1 },
  });
  assert.deepEqual(term.lines, { start: 9, end: 13 });
  term.feed('\x1bc\x1b[1;31ma/b');
  const { background, foreground, cursor, rows } = term.frame();
  assert.deepEqual(
    [background, foreground, cursor.color, cursor.shape],
    [0xfffff0, 0x202020, 0xff00ff, 'underline'],
  );
  assert.equal(rows[0].runs()[0].foreground, 0xff0000);
  term.select(term.pointAt({ row: 0, col: 2 }), 'word');
  assert.equal(term.selectedText(), 'b');
});

test('refused preferences change nothing', () => {
  const term = fed('');
  assert.throws(
    () => term.configure({ palette: { background: 1 }, cursor: { shape: 'star' } }),
    RangeError,
  );
  assert.equal(term.frame().background, 0);
});

test('bad options throw', () => {
  const badValues = [
    [{ cols: 0 }, /0x24 is not between 1x1 and 2000x1000/],
    [{ rows: 1001 }, /80x1001/],
    [{ cols: 2 ** 32 + 80 }, /cols must be an integer/],
    [{ cols: 1.5 }, /cols/],
    [{ rows: NaN }, /rows/],
    [{ profile: 'vt100' }, /xterm and dec/],
    [{ encoding: 'latin1' }, /no encoding has the name 'latin1'/],
    [{ answerback: 'x'.repeat(31) }, /over 30 bytes/],
    [{ permissions: { all: true } }, /no permission has the name 'all'/],
    [{ modes: { '?9999': true } }, /no mode/],
    [{ settings: { DECSWBV: [99] } }, /DECSWBV cannot have that value/],
    [{ palette: { cursor: 2 ** 24 } }, /palette.cursor/],
    [{ palette: { colors: Array(257).fill(0) } }, /palette.colors.length/],
    [{ product: { name: '\x1b', version: '' } }, /printable/],
    [{ cellSize: { width: 0, height: 1 } }, /cellSize.width/],
  ];
  for (const [options, message] of badValues)
    assert.throws(() => new Terminal(options), { name: 'RangeError', message });
  const badTypes = [
    null,
    80,
    { cols: '80' },
    { columns: 80 },
    { toString: 1 },
    { history: 5 },
    { copyTabs: 1 },
    { palette: { colors: [undefined] } },
  ];
  for (const options of badTypes) assert.throws(() => new Terminal(options), TypeError);
});

test('bad arguments throw, and leave the terminal as it was', () => {
  const term = fed('text');
  const badTypes = [
    () => term.feed(),
    () => term.feed([65]),
    () => term.feedUntilStop('a string has no offsets in bytes'),
    () => term.paste(null),
    () => term.configure({ profile: 'dec' }),
    () => term.sendKey({ key: 'a', control: true }),
    () => term.sendMouse({ action: 'press', row: 0, col: 0 }),
    () => term.select({ row: 0, col: 0 }),
    () => term.search(5),
    () => term.exportText(true),
    () => term.setMode('?7'),
    () => Terminal.restore('text'),
    () => term.sendMouse({ action: 'move', x: 0, y: 0, row: 0, col: 0 }),
    () => term.sendKey({ key: 'a', shift: null }),
    () => term.sendKey({ key: 'a', action: null }),
    () => term.exportText({ history: null }),
    ...['ignoreCase', 'lines', 'backward', 'limit'].map(
      (name) => () => term.search('t', { [name]: null }),
    ),
  ];
  for (const call of badTypes) assert.throws(call, TypeError, String(call));
  const badValues = [
    () => term.resize(0, 1),
    () => term.resize(-1, 1),
    () => term.sendKey('ctrl+nothing'),
    () => term.sendKey({ key: '' }),
    () => term.sendKey({ key: 'a', shifted: 'AB' }),
    () => term.sendMouse({ action: 'hover', row: 0, col: 0 }),
    () => term.sendMouse({ action: 'move', x: NaN, y: 0 }),
    () => term.select({ line: 0, col: 0 }, 'paragraph'),
    () => term.scrollTo('middle'),
    () => term.scrollBy(0.5),
    () => term.mode('DECXYZ'),
    () => term.setting('DECAWM'),
    () => term.passTime(-1),
    () => term.row(-1),
    () => term.sendKey({ key: 'ctrl+c' }),
    () => term.selectRange(range(0, 2, 0, 1)),
    () => term.textIn(range(1, 0, 0, 5)),
    () => term.search('t', { lines: { start: 1, end: 0 } }),
  ];
  for (const call of badValues) assert.throws(call, RangeError, String(call));
  assert.deepEqual(
    [texts(term.frame()), replies(term), term.selection],
    [['text', '', ''], '', undefined],
  );
});

test('the largest numbers are safe', () => {
  const term = fed('\x1b[?1003;1016htext', {
    cellSize: { width: 2 ** 32 - 1, height: 2 ** 32 - 1 },
  });
  const far = { line: Number.MAX_SAFE_INTEGER, col: 2 ** 32 - 1 };
  term.selectRange({ start: { line: 0, col: 0 }, end: far });
  term.scrollBy(-far.col);
  term.scrollBy(far.col);
  term.scrollTo(far.line);
  term.passTime(Number.MAX_VALUE);
  assert.ok(term.sendMouse({ action: 'move', x: 1e300, y: -1e300 }));
  assert.deepEqual(
    [term.row(far.line), term.urlAt(far), term.urlAt({ line: 0, col: far.col })],
    [undefined, undefined, undefined],
  );
  assert.deepEqual(term.pointAt({ row: 1e300, col: 1e300 }), { line: 2, col: 19 });
  assert.equal(term.textIn({ start: { line: 0, col: 0 }, end: far }).trimEnd(), 'text');
  assert.equal(term.selectedText().trimEnd(), 'text');
});

test('the largest limits limit nothing', () => {
  const [most, history] = [2 ** 32 - 1, { lines: Infinity, bytes: Infinity }];
  const options = { history, stringLimit: most, pictureQuota: most };
  const term = fed(`${'line\r\n'.repeat(20_000)}\x1b]2;title\x07\x1bPq~\x1b\\`, options);
  const copy = Terminal.restore(term.snapshot(), options);
  assert.deepEqual([copy.lines.start, copy.title, copy.frame().tiles.length], [0, 'title', 1]);
});

test('the types declare exactly what the package has', () => {
  const types = readFileSync(new URL('index.d.ts', import.meta.resolve('vt520')), 'utf8');
  const names = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match[1]).sort();
  assert.deepEqual(Object.keys(vt520), names(types, /^export (?:class|function) (\w+)/gm));
  const members = names(
    /^export class Terminal \{.*?^\}/ms.exec(types)[0],
    /^ {2}(?:get )?(\w+)\(/gm,
  );
  assert.deepEqual(Object.getOwnPropertyNames(Terminal.prototype).sort(), members);

  const term = fed('');
  const uses = {
    Permission: (name) => term.configure({ permissions: { [name]: true } }),
    CursorShape: (shape) => term.configure({ cursor: { shape } }),
    MouseButton: (button) => term.sendMouse({ action: 'press', button, row: 0, col: 0 }),
    ScrollPlace: (place) => term.scrollTo(place),
    SelectionKind: (kind) => term.select({ line: 0, col: 0 }, kind),
    Motion: (motion) => term.moveSelection(motion),
  };
  for (const [type, use] of Object.entries(uses)) {
    for (const name of names(new RegExp(`export type ${type} =[^;]+`).exec(types)[0], /'(.+?)'/g))
      assert.doesNotThrow(() => use(name));
  }
});

test('the package knows each event of the core, and has its version', () => {
  const source = (path) => readFileSync(inCheckout(path), 'utf8');
  const variants = /pub enum Event \{.*?^\}/ms
    .exec(source('crates/vt520/src/event/mod.rs'))[0]
    .match(/(?<=^ {4})[A-Z]\w+/gm);
  for (const variant of variants) {
    const type = variant[0].toLowerCase() + variant.slice(1);
    assert.match(source('crates/vt520-js/src/events.rs'), new RegExp(`type: "${type}"`));
    assert.match(source('crates/vt520-js/js/index.d.ts'), new RegExp(`type: [^;]*'${type}'`));
  }
  const { version } = JSON.parse(readFileSync(new URL(import.meta.resolve('vt520/package.json'))));
  assert.equal(replies(fed('\x1b[>q')), `\x1bP>|vt520(${version})\x1b\\`);
});
