// The entry for Node. It has no top-level await, so `require` can load it too.

import { readFileSync } from 'node:fs';

import { start } from './instance.js';

start(new WebAssembly.Module(readFileSync(new URL('./vt520.wasm', import.meta.url))));

export { keyFromDom } from './dom.js';
export { Terminal } from './terminal.js';
