// The core's case files, read as `crates/vt520/tests/cases.rs` reads them.

import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import test from 'node:test';

import { Terminal } from 'vt520';

import { inCheckout, replies, texts } from './support.js';

const FOLDER = inCheckout('crates/vt520/tests/cases');

function feedWithStops(term, bytes) {
  for (let rest = bytes; rest.length > 0;) rest = rest.subarray(term.feedUntilStop(rest).taken);
}

function outcome({ size, args = [], input }, chunk, feed) {
  const [cols, rows] = size.split('x').map(Number);
  const options = { cols, rows, lockedModes: {}, permissions: {} };
  for (let index = 0; index < args.length; index += 2) {
    const [name, value] = args.slice(index);
    if (name === '--chunk') chunk = Number(value);
    else if (name === '--encoding' && value === '8bit') options.encoding = '8-bit';
    else if (name === '--profile') options.profile = value;
    else if (name === '--allow') options.permissions[value] = true;
    else if (name === '--lock-mode')
      options.lockedModes[value.split('=')[0]] = value.endsWith('=set');
    else assert.fail(`unknown option ${name} ${value}`);
  }
  const term = new Terminal(options);
  const play = (bytes) => {
    for (let start = 0; start < bytes.length; start += chunk)
      feed(term, bytes.subarray(start, start + chunk));
  };
  if (input.startsWith('{"version": 2')) {
    for (const [, kind, data] of input
      .trimEnd()
      .split('\n')
      .slice(1)
      .map((line) => JSON.parse(line))) {
      if (kind === 'r') term.resize(...data.split('x').map(Number));
      else play(Buffer.from(data));
    }
  } else {
    play(Buffer.from(input, 'latin1'));
  }
  const all = term.exportText({ history: true });
  const result = {
    replies: replies(term),
    lines: texts(term.frame()).slice(0, term.size.rows),
    history: all
      .slice(0, all.length - term.exportText().length)
      .split('\n')
      .slice(0, -1),
    cursor: { row: term.cursorPosition.row + 1, col: term.cursorPosition.col + 1 },
    title: term.title,
  };
  term.free();
  return result;
}

const files = readdirSync(FOLDER).filter((file) => file.endsWith('.jsonl'));
assert.ok(files.length >= 5);
for (const file of files) {
  const cases = readFileSync(`${FOLDER}/${file}`, 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  test(`the ${cases.length} cases of ${file}`, () => {
    const feed = (term, bytes) => term.feed(bytes);
    for (const one of cases) {
      for (const got of [
        outcome(one, Infinity, feed),
        outcome(one, 1, feed),
        outcome(one, Infinity, feedWithStops),
      ]) {
        const fields = Object.keys(got).filter((field) => field in one);
        assert.notEqual(fields.length, 0, `${one.name} expects nothing`);
        for (const field of fields)
          assert.deepEqual({ [one.name]: got[field] }, { [one.name]: one[field] });
      }
    }
  });
}
