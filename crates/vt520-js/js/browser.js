// The entry for browsers and their workers. The import finishes once the module is ready.

import { startLater } from './instance.js';

const response = await fetch(new URL('./vt520.wasm', import.meta.url));
if (!response.ok) throw new Error(`cannot load ${response.url}: HTTP ${response.status}`);

// Compiling during the download needs the right media type, which not every server gives.
const streams = response.headers.get('Content-Type') === 'application/wasm';
await startLater(
  await (streams
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer())),
);

export { keyFromDom } from './dom.js';
export { Terminal } from './terminal.js';
