// Prints the speed of feeding, the time to read a frame and the sizes, as tables in Markdown.

/** @import { Contestant } from './contestants.js' */

import { readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';

import { CONTESTANTS } from './contestants.js';

/** @typedef {{ name: string, bytes: Uint8Array, contestants: Contestant[] }} Stream */

const FEED_BYTES = 64 * 1024;
/** Frames are read after feeds of this size, at most so many times for each stream. */
const [FRAME_BYTES, FRAMES] = [4096, 300];

/** The streams for a larger screen and for the 8-bit encoding, which the same folder holds. */
const OTHER_STREAMS = /^dec_|_\d+x\d+$/;

/**
 * @param {Uint8Array} bytes
 * @param {number} size
 */
function cut(bytes, size) {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );
}

/** @param {number[]} values */
function median(values) {
  return values.toSorted((one, other) => one - other)[values.length >> 1];
}

/** @param {number[]} values */
function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/**
 * What must be the same on two screens. Terminals disagree on the widths of emoji sequences and of
 * Indic marks, so where there are any, only the last 400 letters count.
 *
 * @param {string[]} rows
 */
function essence(rows) {
  const text = rows.map((row) => row.trimEnd()).join('\n');
  return /[\p{Emoji_Presentation}\p{Script=Devanagari}]/u.test(text)
    ? (text.match(/\p{L}/gu) ?? []).slice(-400).join('')
    : text;
}

/**
 * @param {Contestant} contestant
 * @param {Uint8Array} bytes
 */
async function lastScreen(contestant, bytes) {
  const term = contestant.start();
  await term.feed(cut(bytes, FEED_BYTES));
  const screen = essence(term.screen());
  term.free();
  return screen;
}

/**
 * The contestants that count on a stream: vt520, and the peers that end with the same screen, of
 * which there must be one. This also warms the compilers up.
 *
 * @param {string} name
 * @param {Uint8Array} bytes
 */
async function qualify(name, bytes) {
  const [ours, ...peers] = CONTESTANTS;
  const [counted, expected] = [[ours], await lastScreen(ours, bytes)];
  for (const peer of peers) {
    try {
      if ((await lastScreen(peer, bytes)) === expected) counted.push(peer);
      else
        console.log(
          `- ${peer.name} does not count on ${name}: it ends with another screen than the others.`,
        );
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError)) throw error;
      console.log(`- ${peer.name} does not count on ${name}: it crashes with "${error.message}".`);
    }
  }
  if (counted.length === 1)
    throw new Error(`on ${name}, no peer ends with the screen of ${ours.name}:\n${expected}`);
  return counted;
}

/**
 * The median CPU time that each contestant takes to feed a stream.
 *
 * @param {Stream} stream
 * @param {number} rounds
 */
async function timeFeeding({ bytes, contestants }, rounds) {
  const chunks = cut(bytes, FEED_BYTES);
  const times = contestants.map(() => /** @type {number[]} */ ([]));
  for (let round = 0; round < rounds; round++) {
    for (const [index, contestant] of contestants.entries()) {
      const term = contestant.start();
      globalThis.gc?.();
      const start = cpuSeconds();
      await term.feed(chunks);
      times[index].push(cpuSeconds() - start);
      term.free();
    }
  }
  return times.map(median);
}

/**
 * The median time that each contestant takes to read a whole frame, at many points of a stream.
 *
 * @param {Stream} stream
 */
async function timeFrames({ bytes, contestants }) {
  const entries = contestants.map((contestant) => ({
    term: contestant.start(),
    times: /** @type {number[]} */ ([]),
  }));
  for (const chunk of cut(bytes, FRAME_BYTES).slice(0, FRAMES)) {
    for (const { term, times } of entries) {
      await term.feed([chunk]);
      term.spoil();
      const start = performance.now();
      term.read();
      times.push((performance.now() - start) / 1000);
    }
  }
  entries.forEach(({ term }) => term.free());
  return entries.map(({ times }) => median(times));
}

/** @param {string[]} cells */
function printRow([label, ...cells]) {
  console.log(`| ${label.padEnd(18)} |${cells.map((cell) => ` ${cell.padStart(15)} |`).join('')}`);
}

/**
 * @param {string} title
 * @param {string[]} columns
 */
function printHeading(title, columns) {
  console.log(`\n${title}\n`);
  printRow(columns);
  printRow(columns.map((_, index) => (index === 0 ? '---' : '---:')));
}

/**
 * @param {string} title
 * @param {Stream[]} streams
 * @param {(stream: Stream) => Promise<number[]>} time
 * @param {(seconds: number, bytes: Uint8Array) => number} figure
 */
async function printTable(title, streams, time, figure) {
  printHeading(`${title} The ratio is to the better peer.`, [
    'stream',
    ...CONTESTANTS.map(({ name }) => name),
    'ratio',
  ]);
  const ratios = [];
  for (const stream of streams) {
    const { name, bytes, contestants: counted } = stream;
    const times = await time(stream);
    const ratio = Math.min(...times.slice(1)) / times[0];
    const cells = CONTESTANTS.map((one) =>
      counted.includes(one) ? figure(times[counted.indexOf(one)], bytes).toFixed(1) : '-',
    );
    printRow([name, ...cells, ratio.toFixed(2)]);
    ratios.push(ratio);
  }
  printRow(['geometric mean', ...CONTESTANTS.map(() => ''), geometricMean(ratios).toFixed(2)]);
  printRow(['median', ...CONTESTANTS.map(() => ''), median(ratios).toFixed(2)]);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' }, only: { type: 'string' } },
});
const [folder, rounds] = [positionals[0], Number(values.rounds)];
if (positionals.length !== 1 || !Number.isInteger(rounds) || rounds < 1) {
  throw new Error('usage: benches/js/run [FOLDER] [--rounds N] [--only STREAM,...]');
}
const names = readdirSync(folder)
  .filter((file) => file.endsWith('.vt'))
  .map((file) => basename(file, '.vt'))
  .filter((name) => values.only?.split(',').includes(name) ?? !OTHER_STREAMS.test(name));
if (names.length === 0) throw new Error(`${folder} has no such streams`);

console.log(`Node ${process.version}\n`);
const streams = [];
for (const name of names) {
  const bytes = readFileSync(join(folder, `${name}.vt`));
  streams.push({ name, bytes, contestants: await qualify(name, bytes) });
}
await printTable(
  'Feeding, in MB for each second of CPU time.',
  streams,
  (stream) => timeFeeding(stream, rounds),
  (seconds, bytes) => bytes.length / seconds / 1e6,
);
await printTable(
  'Reading a whole frame, in microseconds.',
  streams,
  timeFrames,
  (seconds) => seconds * 1e6,
);
printHeading('The size of the module, in KB.', ['contestant', 'plain', 'gzip']);
for (const { name, module } of CONTESTANTS) {
  const bytes = readFileSync(module);
  printRow([name, ...[bytes, gzipSync(bytes)].map(({ length }) => (length / 1000).toFixed(0))]);
}
