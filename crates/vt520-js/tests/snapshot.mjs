// Usage: node snapshot.mjs save COLS ROWS < stream > snapshot
//        node snapshot.mjs show < snapshot
//
// For passing snapshots between languages. `show` prints the rows as `examples/replay.mjs` does.

import { buffer } from 'node:stream/consumers';

import { Terminal } from 'vt520';

const [action, ...size] = process.argv.slice(2);
if (action === 'save' && size.length === 2) {
  const term = new Terminal({ cols: Number(size[0]), rows: Number(size[1]) });
  term.feed(await buffer(process.stdin));
  process.stdout.write(term.snapshot());
} else if (action === 'show' && size.length === 0) {
  const frame = Terminal.restore(await buffer(process.stdin)).frame();
  for (const row of frame.rows.slice(0, frame.size.rows)) console.log(row.text);
} else {
  console.error('usage: node snapshot.mjs save COLS ROWS | show');
  process.exitCode = 2;
}
