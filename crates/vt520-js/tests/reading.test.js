// Resizing, scrolling, selection, search and export.

import assert from 'node:assert/strict';
import test from 'node:test';

import { fed, range, texts } from './support.js';

test('resizing reflows the text', () => {
  const term = fed('a line of 19 cells.');
  term.resize(10, 3);
  assert.deepEqual(
    [term.exportText(), term.size],
    ['a line of\n19 cells.\n\n', { cols: 10, rows: 3 }],
  );
});

test('scrolling by rows, to places and to a line', () => {
  const term = fed('0\r\n\x1b]133;A\x071\r\n2\r\n3\r\n4\r\n5', { rows: 2 });
  const moves = [
    ['scrollBy', -2, 2],
    ['scrollBy', 1, 3],
    ['scrollTo', 'previousPrompt', 1],
    ['scrollTo', 'top', 0],
    ['scrollTo', 3, 3],
    ['scrollTo', 'bottom', 4],
  ];
  for (const [method, value, line] of moves) {
    term[method](value);
    const { top, offset, lines, rows } = term.frame();
    assert.deepEqual(
      [top, offset, lines, rows[0].text],
      [line, 4 - line, { start: 0, end: 6 }, String(line)],
    );
  }
  assert.deepEqual([term.row(1).text, term.row(6)], ['1', undefined]);
  term.clearHistory();
  assert.deepEqual([term.lines, term.row(1)], [{ start: 4, end: 6 }, undefined]);
});

test('compacting ends, and keeps the history', () => {
  const text = 'the same line\n'.repeat(9000);
  const term = fed(text.replaceAll('\n', '\r\n'), { rows: 1 });
  let steps = 0;
  while (term.compact()) assert.ok(++steps < 1000);
  assert.ok(steps > 0);
  assert.equal(term.exportText({ history: true }), `${text}\n`);
});

test('selecting with the mouse and the keyboard', () => {
  const term = fed('see /usr/share/doc today', { cols: 12 });
  const at = (row, col) => term.pointAt({ row, col });
  term.select(at(0, 0), 'character', 'left');
  assert.deepEqual([term.selection, term.selectedText()], [undefined, undefined]);
  term.extendSelection(at(0, 2), 'left');
  assert.equal(term.selectedText(), 'se');
  term.moveSelection('right');
  assert.deepEqual([term.selection, term.selectedText()], [range(0, 0, 0, 3), 'see']);
  term.select(at(0, 6), 'word');
  assert.equal(term.selectedText(), '/usr/share/doc');
  term.select(at(0, 1), 'block');
  term.extendSelection(at(1, 2));
  assert.equal(term.selectedText(), 'ee\ne/');
  term.clearSelection();
  assert.equal(term.selection, undefined);
});

test('an address is found across a wrap', () => {
  const term = fed('at (https://example.org/a).', { cols: 12 });
  assert.deepEqual(term.urlAt({ line: 1, col: 0 }), {
    address: 'https://example.org/a',
    range: range(0, 4, 2, 1),
  });
  assert.equal(term.urlAt({ line: 0, col: 0 }), undefined);
});

test('text and patterns find the same', () => {
  const term = fed('ab 漢😀ab\r\nno\r\nAB long ab\r\nab', { cols: 9, rows: 2 });
  const all = [range(0, 0, 0, 2), range(0, 7, 0, 9), range(2, 8, 3, 1), range(4, 0, 4, 2)];
  for (const query of ['ab', /ab/, /a[b]/gu, /ab/y]) {
    assert.deepEqual(term.search(query), all);
    assert.deepEqual(
      term.search(query, { backward: true, limit: 3 }),
      all.toReversed().slice(0, 3),
    );
    assert.deepEqual(term.search(query, { limit: 1 }), all.slice(0, 1));
    assert.deepEqual(term.search(query, { limit: 0 }), []);
    assert.deepEqual(
      term.search(query, { ignoreCase: true }),
      all.toSpliced(2, 0, range(2, 0, 2, 2)),
    );
    assert.deepEqual(term.search(query, { lines: { start: 3, end: 4 } }), [all[2]]);
    assert.deepEqual(term.search(query, { lines: { start: 4, end: 99 }, backward: true }), [
      all[3],
    ]);
    assert.deepEqual(term.search(query, { lines: { start: 50, end: 99 } }), []);
  }
});

test('a pattern matches whole cells, never nothing, and sees no trailing blanks', () => {
  const term = fed('e\u0301😀x  ');
  assert.deepEqual(term.search(/./), [range(0, 0, 0, 1), range(0, 1, 0, 3), range(0, 3, 0, 4)]);
  assert.deepEqual(term.search(/\ude00x/), [range(0, 1, 0, 4)]);
  assert.deepEqual(
    [term.search(/z*/), term.search(''), term.search(/x$/)],
    [[], [], [range(0, 3, 0, 4)]],
  );
});

test('export as text, as HTML and as escape sequences', () => {
  const term = fed('old\r\n\x1b[1m<new>', { rows: 1 });
  assert.deepEqual(
    [term.exportText(), term.exportText({ history: true })],
    ['<new>\n', 'old\n<new>\n'],
  );
  assert.match(term.exportHtml({ history: true }), /old.*&lt;new&gt;/s);
  assert.doesNotMatch(term.exportHtml(), /\bold\b/);
  const copy = fed(term.exportAnsi({ history: true }), { rows: 1 });
  assert.deepEqual(
    [copy.row(0).text, texts(copy.frame()), copy.frame().rows[0].runs()[0].style.bold],
    ['old', ['<new>'], true],
  );
});

test('a long line has the matches of its whole text, from either end and within any lines', () => {
  const words = ['ab', 'a', ' ', 'é', 'bb', '€', 'aaa'];
  let seed = 1;
  const pick = () => words[(seed = (seed * 48271) % 0x7fffffff) % words.length];
  const text = `${Array.from({ length: 90_000 }, pick).join('')}b`;
  const term = fed(text, { cols: 77 });
  const cells = ({ 0: match, index }) => {
    const last = index + match.length - 1;
    return range(Math.floor(index / 77), index % 77, Math.floor(last / 77), (last % 77) + 1);
  };
  for (const pattern of [/aa/g, /\S+/g, /^.|.$/g, /(?<=é)b+\b/g, /€[^€]*é/g]) {
    const all = [...text.matchAll(pattern)].map(cells);
    assert.deepEqual(term.search(pattern), all);
    assert.deepEqual(term.search(pattern, { backward: true }), all.toReversed());
    // At this width there is a seam every 426 rows.
    for (const start of [425, 426, 427, 852, 1278]) {
      const touching = all.filter((one) => one.end.line >= start && one.start.line <= start);
      const lines = { start, end: start + 1 };
      assert.deepEqual(term.search(pattern, { lines }), touching);
      assert.deepEqual(term.search(pattern, { lines, backward: true }), touching.toReversed());
    }
  }
});

test('a match that is too long comes in parts, and a cut is not the end of the line', () => {
  const term = fed(`${'e'.repeat(200_000)}x`, { cols: 100 });
  const parts = term.search(/e+/);
  assert.equal(parts.map((part) => term.textIn(part)).join('').length, 200_000);
  assert.deepEqual([term.search(/e$/), term.search(/^e/)], [[], [range(0, 0, 0, 1)]]);
});
