// The package in other programs: the example, a worker, and the code in the docs.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import test from 'node:test';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';

import { fed, inCheckout } from './support.js';

function replay(args, input) {
  const script = fileURLToPath(new URL('../examples/replay.mjs', import.meta.url));
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], {
    input,
    encoding: 'utf8',
  });
  return [status, stdout, stderr];
}

test('replay.mjs prints each row, and no status line', () => {
  assert.deepEqual(replay(['9', '3'], '\x1b[2$~gone\r\n%s 漢字  \r\n\n\x1b[?2026h\x1b[4Cend'), [
    0,
    '%s 漢字\n\n    end\n',
    '',
  ]);
  assert.deepEqual(replay(['9', '2'], ''), [0, '\n\n', '']);
  for (const args of [[], ['80'], ['80', 'x'], ['0', '24']])
    assert.deepEqual(replay(args, '').slice(0, 2), [2, '']);
});

test('a worker goes on from a snapshot, and posts what it shows', async () => {
  const script = `
    import { parentPort, workerData } from 'node:worker_threads';
    import { Terminal } from '${import.meta.resolve('vt520')}';
    const term = Terminal.restore(workerData);
    term.feed('1mworker');
    parentPort.postMessage(term.frame().rows[0].runs());`;
  const worker = new Worker(new URL(`data:text/javascript,${encodeURIComponent(script)}`), {
    workerData: fed('main \x1b[3').snapshot(),
  });
  const [[old, added]] = await once(worker, 'message');
  assert.deepEqual([old.text, added.text, added.foreground], ['main ', 'worker', 0xcd0000]);
});

// In a block of code, a line `EXPRESSION; // => VALUE` asserts that value.
for (const [index, page] of ['docs/javascript.md', 'crates/vt520-js/README.md'].entries()) {
  test(`the code in ${page} runs, and gives what it says`, async () => {
    const blocks = Array.from(
      readFileSync(inCheckout(page), 'utf8').matchAll(/^```js\n(.*?)^```/gms),
      (match) => match[1],
    );
    assert.notEqual(blocks.length, 0);
    for (const [number, block] of blocks.entries()) {
      const code = block.replace(/^(.*); \/\/ => (.*)$/gm, 'assert.deepEqual($1, $2);');
      assert.notEqual(code, block, `nothing is asserted in\n${block}`);
      const file = new URL(`guide-${index}-${number}.js`, import.meta.url);
      const imports = block.includes("from 'vt520'")
        ? ''
        : "import { Terminal, keyFromDom } from 'vt520';";
      writeFileSync(file, `import assert from 'node:assert/strict';${imports}\n${code}`);
      await import(file);
    }
  });
}
