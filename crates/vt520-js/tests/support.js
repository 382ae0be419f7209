// What the tests share. `.ci/js` runs them in a copy outside the checkout, with the package installed.

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

import { Terminal } from 'vt520';

function required(name) {
  if (!process.env[name]) throw new Error(`${name} is not set: run the tests with .ci/js`);
  return process.env[name];
}

export const inCheckout = (path) => join(required('VT520_CHECKOUT'), path);

/** Runs the `vt520` command. */
export const command = (args, input) =>
  execFileSync(required('VT520'), args, { input, encoding: 'utf8' });

/** A terminal that has been fed `text`. */
export function fed(text, options = {}) {
  const term = new Terminal({ cols: 20, rows: 3, ...options });
  term.feed(text);
  return term;
}

export const texts = (frame) => frame.rows.map((row) => row.text);

/** The replies, with a character for each byte. */
export const replies = (term) => Buffer.from(term.takeReplies()).toString('latin1');

export const range = (line, col, endLine, endCol) => ({
  start: { line, col },
  end: { line: endLine, col: endCol },
});
