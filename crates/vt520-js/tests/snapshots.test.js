// Snapshots, within JavaScript and to and from the `vt520` command.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import test from 'node:test';
import { fileURLToPath } from 'node:url';

import { Terminal } from 'vt520';

import { command, fed, inCheckout, replies, texts } from './support.js';

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
const script = (args, input) =>
  execFileSync(process.execPath, [beside('snapshot.mjs'), ...args], { input });

// It has a history and a hidden screen, and ends in the middle of a sequence.
const FIRST_HALF = 'old\r\nmain 漢\r\n\x1b[?1049h\x1b[Halt\x1b[2;';

test('a snapshot from JavaScript goes on in Rust', () => {
  writeFileSync(beside('from-js.snapshot'), script(['save', '12', '2'], FIRST_HALF));
  const goOn = (rest) =>
    JSON.parse(
      command(['replay', '--restore', beside('from-js.snapshot'), '--format', 'json'], rest),
    );
  assert.deepEqual(goOn('3H!').lines, ['alt', '  !']);
  const { history, lines } = goOn('3H\x1b[?1049l!');
  assert.deepEqual([history, lines], [['old'], ['main 漢', '!']]);
});

test('a snapshot from Rust goes on in JavaScript', () => {
  command(['replay', '--size', '12x2', '--save', beside('from-rust.snapshot')], FIRST_HALF);
  const snapshot = readFileSync(beside('from-rust.snapshot'));
  assert.equal(String(script(['show'], snapshot)), 'alt\n\n');
  const term = Terminal.restore(snapshot);
  term.feed('3H!');
  assert.deepEqual(texts(term.frame()), ['alt', '  !']);
  term.feed('\x1b[?1049l!');
  assert.equal(term.exportText({ history: true }), 'old\nmain 漢\n!\n');
});

test('the frozen sample of format 1 restores, with what the tests of the core find in it', () => {
  const sample = readFileSync(inCheckout('crates/vt520/tests/snapshots/format-1.snapshot'));
  const term = Terminal.restore(sample, {
    permissions: { 'clipboard-read': true },
    pictureQuota: 1 << 20,
  });
  assert.deepEqual([replies(term), term.title], ['\x1b[0n', 'new']);
  term.answerClipboard(term.takeEvents().at(-1).request, 'x');
  assert.equal(replies(term), '\x1b]52;p;eA==\x07');
  term.feed('2m\x1b[?1049l');
  assert.equal(term.selectedText(), 'bold');
});

test('the limits are those given to restore', () => {
  const snapshot = fed('\n'.repeat(20) + '\x1b_Ga=T,f=24,s=1,v=1;AQID\x1b\\', {
    pictureQuota: 1 << 20,
  }).snapshot();
  assert.deepEqual(
    [...Terminal.restore(snapshot, { pictureQuota: 1 << 20 }).frame().tiles[0].picture.rgba],
    [1, 2, 3, 255],
  );
  const small = Terminal.restore(snapshot, { history: { lines: 2 }, cols: 5 }).frame();
  assert.deepEqual(
    [small.tiles, small.lines, small.size],
    [[], { start: 16, end: 21 }, { cols: 20, rows: 3 }],
  );
});

test('the profile that is given to restore chooses only the permissions', () => {
  const term = Terminal.restore(fed('').snapshot(), { profile: 'dec' });
  term.feed('漢\x1b]52;c;aGk=\x07\x1b[5iab\x1b[4i');
  assert.deepEqual(
    [term.row(0).text, term.takeEvents().map(({ type }) => type)],
    ['漢', ['print']],
  );
});

test('a bad snapshot throws', () => {
  const good = fed('text').snapshot();
  const bad = [
    [Buffer.from('some other file'), /not a snapshot/],
    [good.subarray(0, -1), /cut short/],
    [good.map((byte, index) => (index === 40 ? ~byte : byte)), /damaged/],
  ];
  for (const [bytes, message] of bad)
    assert.throws(() => Terminal.restore(bytes), { name: 'RangeError', message });
});
