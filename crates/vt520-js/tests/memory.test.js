// Releasing memory. The scripts run with at most 16 MiB for WebAssembly, so a leak ends them.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import test from 'node:test';

import { Terminal } from 'vt520';

import { fed } from './support.js';

/** In the script, `large()` makes a terminal that holds over 1 MiB. */
function run(script) {
  const start = `
    import { Terminal } from 'vt520';
    function large() {
      const term = new Terminal({ cols: 1000, rows: 300 });
      term.feed('\\x1b#8');
      return term;
    }
    const kept = [];`;
  const flags = [
    '--expose-gc',
    '--wasm-max-mem-pages=256',
    '--input-type=module',
    '--eval',
    start + script,
  ];
  const { stdout, stderr } = spawnSync(process.execPath, flags, {
    cwd: new URL('.', import.meta.url),
    encoding: 'utf8',
  });
  return stdout + stderr;
}

test('without a release the memory runs out, the old terminals are lost, and a new one works', () => {
  const output = run(`
    try { while (kept.length < 40) kept.push(large()); } catch (error) { console.log(error.message); }
    try { kept[0].feed('x'); } catch (error) { console.log(error.message); }
    kept[0].free();
    console.log(large().row(0).text.length);`);
  assert.match(output, /^.* for lack of memory\nthe terminal was lost .*\n1000\n$/);
});

test('free and dispose release the memory', () => {
  for (const release of ['free', 'Symbol.dispose']) {
    const call = release === 'free' ? '.free()' : `[${release}]()`;
    assert.equal(
      run(`while (kept.push(large()) < 40) kept.at(-1)${call}; console.log('done');`),
      'done\n',
    );
  }
});

test('the garbage collector releases a forgotten terminal, and not again a freed one', () => {
  const output = run(`
    kept.push(large());
    for (let round = 0; round < 40; round++) {
      large();
      large().free();
      gc();
      await new Promise((resolve) => setTimeout(resolve));
    }
    console.log(kept[0].exportText() === ('E'.repeat(1000) + '\\n').repeat(300));`);
  assert.equal(output, 'true\n');
});

test('calls and refusals leak nothing, and a huge feed takes little', () => {
  const output = run(`
    const [term, text] = [new Terminal(), 'x'.repeat(100_000)];
    for (let round = 0; round < 200; round++) {
      term.sendReply(text);
      term.takeReplies();
      try { term.mode(text); } catch (error) { if (!(error instanceof RangeError)) throw error; }
    }
    term.feed(new Uint8Array(32 << 20).fill(0x78));
    console.log('done');`);
  assert.equal(output, 'done\n');
});

test('a search in a huge line takes what its lines and its limit need', () => {
  const output = run(`
    const term = new Terminal();
    term.feed('e'.repeat(800_000));
    const lines = { start: 5000, end: 5024 };
    for (const query of ['e', /e/]) {
      for (const options of [{ limit: 1 }, { limit: 1, backward: true }, { lines }])
        console.log(term.search(query, options).length);
    }`);
  assert.equal(output, '1\n1\n1920\n'.repeat(2));
});

test('every use of a freed terminal throws, and its frames stay', () => {
  const term = fed('text');
  const frame = term.frame();
  term.free();
  term.free();
  const other = fed('other');
  for (const [name, { get, value }] of Object.entries(
    Object.getOwnPropertyDescriptors(Terminal.prototype),
  )) {
    if (!['constructor', 'free'].includes(name))
      assert.throws(() => (get ?? value).call(term), TypeError, name);
  }
  assert.throws(() => term.feed(''), /has been freed/);
  assert.deepEqual([frame.rows[0].text, other.row(0).text], ['text', 'other']);
});

test('a getter that frees the terminal in the middle of a call is harmless', () => {
  const term = fed('text');
  const point = {
    col: 0,
    get line() {
      return term.free() ?? 0;
    },
  };
  assert.throws(() => term.select(point), /has been freed/);
});
