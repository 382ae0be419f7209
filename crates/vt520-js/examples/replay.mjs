// Usage: node replay.mjs COLS ROWS < stream
//
// Feeds the standard input to a terminal, and prints the text of each row.

import { Terminal } from 'vt520';

const size = process.argv.slice(2);
if (size.length !== 2 || !size.every((length) => /^\d+$/.test(length))) {
  console.error('usage: node replay.mjs COLS ROWS < stream');
  process.exit(2);
}
const [cols, rows] = size.map(Number);

let term;
try {
  term = new Terminal({ cols, rows });
} catch (error) {
  if (!(error instanceof RangeError)) throw error;
  console.error(`replay: ${error.message}`);
  process.exit(2);
}
for await (const chunk of process.stdin) term.feed(chunk);

// A frame has the status line too, if there is one.
const frame = term.frame();
for (const row of frame.rows.slice(0, frame.size.rows)) console.log(row.text);
term.free();
