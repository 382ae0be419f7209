// Feeding, stops, replies, events and time. The sequences are from xterm's ctlseqs and the VT510 manual.

import assert from 'node:assert/strict';
import test from 'node:test';
import { runInNewContext } from 'node:vm';

import { Terminal } from 'vt520';

import { fed, replies, texts } from './support.js';

const bytes = (text) => new TextEncoder().encode(text);

test('every kind of bytes can be fed, also from another realm', () => {
  const { buffer } = bytes('abcdef');
  const shared = new SharedArrayBuffer(1);
  new Uint8Array(shared)[0] = 0x21;
  const term = fed('');
  const foreign = runInNewContext('new Uint8Array([0x3f]).buffer');
  for (const data of [
    buffer,
    new DataView(buffer, 1, 2),
    new Uint16Array(buffer, 4),
    shared,
    foreign,
    '漢',
    '',
  ])
    term.feed(data);
  assert.equal(texts(term.frame())[0], 'abcdefbcef!?漢');
});

test('a large input is fed whole, with characters across its pieces', () => {
  const lines = Array.from({ length: 40_000 }, (_, index) => `漢字 ${index}`);
  const term = fed(lines.join('\r\n'), { history: { lines: Infinity } });
  assert.equal(term.exportText({ history: true }), `${lines.join('\n')}\n`);
});

test('a string is UTF-8 in either encoding, and half of a surrogate pair is U+FFFD', () => {
  assert.equal(fed('é', { encoding: '8-bit' }).row(0).text, 'Ã©');
  const term = fed('a\ud83d');
  term.paste('\ude00');
  assert.deepEqual([term.row(0).text, replies(term)], ['a\ufffd', '\xef\xbf\xbd']);
});

test('a byte order mark in a title is kept', () => {
  assert.equal(fed('\x1b]2;\ufeffx\x07').title, '\ufeffx');
});

test('a feed stops at the end of a frame, at an event and after much work', () => {
  const term = fed('');
  assert.deepEqual(term.feedUntilStop(bytes('\x1b[?2026ha\x1b[?2026lb')), {
    taken: 17,
    stop: 'frameEnd',
  });
  assert.deepEqual(term.feedUntilStop(bytes('a\x07b')), { taken: 2, stop: 'event' });
  assert.deepEqual(term.feedUntilStop(bytes('ab')), { taken: 2, stop: undefined });
  for (const flood of ['x', '\x1b_']) {
    const { taken, stop } = term.feedUntilStop(bytes(flood + 'x'.repeat(1 << 20)));
    assert.ok(stop === 'work' && taken > 0 && taken < 1 << 20);
  }
});

test('an answer at a stop takes its place among the replies', () => {
  const term = fed('');
  const input = bytes('ab\x1b_ping\x1b\\\x1b[5n');
  const { taken } = term.feedUntilStop(input);
  assert.deepEqual(term.takeEvents(), [
    { type: 'unknownString', kind: 'apc', body: bytes('ping'), cursor: { row: 0, col: 2 } },
  ]);
  term.sendReply('pong');
  term.feed(input.subarray(taken));
  assert.equal(replies(term), 'pong\x1b[0n');
  assert.deepEqual([replies(term), term.takeEvents()], ['', []]);
});

test('local text does not disturb a sequence of the host', () => {
  const term = fed('\x1b]2;my ti');
  term.feedLocal('[note]');
  term.feed('tle\x07');
  assert.deepEqual([term.title, texts(term.frame())[0]], ['my title', '[note]']);
});

test('each event has its type and its values', () => {
  const expected = {
    '\x07': { type: 'bell' },
    '\x1b]2;é\x07': { type: 'title', title: 'é' },
    '\x1b]1;icon\x07': { type: 'iconName', name: 'icon' },
    '\x1b]7;file:///a\x07': { type: 'workingDirectory', url: 'file:///a' },
    '\x1b[8;5;30t': { type: 'resized', cols: 30, rows: 5 },
    '\x1b[2$~': { type: 'statusLine', shown: true },
    '\x1b]4;1;#123456\x07': { type: 'paletteChanged' },
    '\x1b]22;pointer\x07': { type: 'pointerShape', shape: 'pointer' },
    '\x1b]52;p;aGk=\x07': { type: 'setClipboard', clipboard: 'primary', text: 'hi' },
    '\x1b]777;notify;a;b\x07': { type: 'notification', title: 'a', body: 'b' },
    '\x1b]9;4;1;40\x07': { type: 'progress', state: 'running', percent: 40 },
    '\x1b]9;4;3\x07': { type: 'progress', state: 'indeterminate', percent: undefined },
    '\x1b[5;16;13,~': { type: 'sound', volume: 5, milliseconds: 500, note: 13 },
    '\x1b[3q': { type: 'leds', leds: 4 },
    '\x1b[5iab\x1b[4i': { type: 'print', data: bytes('ab') },
    '\x1b[2t': { type: 'window', action: 'iconify', on: true },
    '\x1b[3;7;9t': { type: 'window', action: 'move', x: 7, y: 9 },
    '\x1b[5t': { type: 'window', action: 'raise' },
    '\x1b[9;2t': { type: 'window', action: 'maximize', horizontally: false, vertically: true },
    '\x1b]133;A\x07\x1b]133;B\x07ls\r\n\x1b]133;C\x07\x1b]133;D;2\x07': {
      type: 'commandFinished',
      command: 'ls',
      exitStatus: 2,
    },
  };
  for (const [input, event] of Object.entries(expected)) {
    const events = fed(input, { permissions: { 'window-ops': true, printer: true } }).takeEvents();
    assert.deepEqual(
      events.find(({ type }) => type === event.type),
      event,
    );
  }
});

test('the clipboard is read only with the permission, and each request is answered once', () => {
  const term = fed('\x1b]52;c;?\x07');
  assert.deepEqual(term.takeEvents(), []);
  term.configure({ permissions: { 'clipboard-read': true } });
  term.feed('\x1b]52;c;?\x07');
  const [{ type, clipboard, request }] = term.takeEvents();
  assert.deepEqual([type, clipboard], ['readClipboard', 'standard']);
  assert.deepEqual(
    [term.answerClipboard(request, 'hi'), term.answerClipboard(request, 'again')],
    [true, false],
  );
  assert.equal(replies(term), '\x1b]52;c;aGk=\x07');

  const ask = () => (term.feed('\x1b]52;c;?\x07'), term.takeEvents()[0].request);
  const requests = Array.from({ length: 17 }, ask);
  assert.deepEqual(
    [term.answerClipboard(requests[0], 'a'), term.answerClipboard(requests[1], 'b')],
    [false, true],
  );
  term.configure({ permissions: { 'clipboard-read': false } });
  assert.equal(term.answerClipboard(requests[2], 'c'), false);
  assert.equal(replies(term), '\x1b]52;c;Yg==\x07');
});

test('the state can be read, and reset', () => {
  const term = fed('\x1b]7;file:///d\x07\x1b]22;wait\x07\x1b[2;5H\x1b[4h\x1b[3 t');
  assert.deepEqual(
    [term.workingDirectory, term.pointerShape, term.cursorPosition],
    ['file:///d', 'wait', { row: 1, col: 4 }],
  );
  assert.deepEqual(
    [term.mode('4'), term.mode('IRM'), term.mode('?4'), term.setting('DECSWBV')],
    [true, true, false, [3]],
  );
  term.reset();
  assert.deepEqual(
    [term.mode('IRM'), term.cursorPosition, term.pointerShape],
    [false, { row: 0, col: 0 }, undefined],
  );
  term.setMode('?2004', true);
  term.feed('\x1b[?2004$p');
  assert.equal(replies(term), '\x1b[?2004;1$y');
});

test('a longer page has a size of its own', () => {
  const term = fed('\x1b[72t', { cols: 80, rows: 24, profile: 'dec' });
  assert.deepEqual(
    [term.size, term.pageSize],
    [
      { cols: 80, rows: 24 },
      { cols: 80, rows: 72 },
    ],
  );
});

test('time brings the screen saver, and a key ends it', () => {
  const term = new Terminal();
  assert.equal(term.timeToNextChange, undefined);
  term.feed('\x1b[5-q');
  term.passTime(999.5);
  assert.deepEqual([term.timeToNextChange, term.saver], [299_001, undefined]);
  term.passTime(term.timeToNextChange);
  assert.equal(term.saver, 'screen');
  term.sendKey('Enter');
  assert.equal(term.saver, undefined);
});

test('a smooth scroll is a stop', () => {
  const term = fed('\x1b[?4h\x1b[3H');
  assert.deepEqual(term.feedUntilStop(bytes('\n\n')), { taken: 1, stop: 'scroll' });
  const expected = {
    rows: { start: 0, end: 3 },
    cols: { start: 0, end: 20 },
    up: true,
    linesPerSecond: 9,
  };
  assert.deepEqual([term.takeSmoothScroll(), term.takeSmoothScroll()], [expected, undefined]);
});

test('a watched sequence is a stop, and can be dropped', () => {
  const [term, input] = [fed('kept'), bytes('\x1b[2:1;J')];
  assert.throws(() => term.watch('CSI 1'), RangeError);
  term.watch('CSI J');
  const { taken } = term.feedUntilStop(input);
  const parameters = [[2, 1], [0]];
  const data = new Uint8Array();
  assert.deepEqual(term.takeEvents(), [{ type: 'sequence', name: 'CSI J', parameters, data }]);
  assert.deepEqual([term.dropSequence(), term.dropSequence()], [true, false]);
  term.feed(input.subarray(taken));
  term.watch('CSI J', false);
  term.feed('\x1b[J');
  assert.deepEqual([term.frame().rows[0].text, term.takeEvents()], ['kept', []]);
});
