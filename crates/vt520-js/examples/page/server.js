// Serves the page in `public`, and gives each connection from it a shell.
//
// Whoever connects can run anything as this user. So the server listens only on loopback, and every
// path starts with a secret token. Other sites in the same browser can reach loopback too, so the
// Host and the Origin must be the server's own.

/** @import { IncomingMessage } from 'node:http' */
/** @import { AddressInfo } from 'node:net' */

import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { readFileSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { parseArgs } from 'node:util';

import { WebSocketServer } from 'ws';

import { runShell } from './shell.js';

const USAGE = 'usage: serve [--port PORT] [-- COMMAND [ARGUMENT]...]';
const MEDIA_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.wasm', 'application/wasm'],
]);

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(message);
  process.exit(2);
}

function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { port: { type: 'string', default: '0' } },
    });
    if (!/^\d+$/.test(values.port) || Number(values.port) > 65535) fail(USAGE);
    return {
      port: Number(values.port),
      command: positionals.length > 0 ? positionals : [process.env.SHELL || '/bin/sh'],
    };
  } catch {
    return fail(USAGE);
  }
}

/**
 * The files of a folder by their paths on the server. No request ever names a file on the disk.
 *
 * @param {string} prefix
 * @param {URL} folder
 * @returns {[string, Buffer][]}
 */
function filesIn(prefix, folder) {
  const names = readdirSync(folder).filter((name) => MEDIA_TYPES.has(extname(name)));
  return names.map((name) => [prefix + name, readFileSync(new URL(name, folder))]);
}

/** @param {string} text */
function sha256(text) {
  return createHash('sha256').update(text).digest();
}

const { port, command } = readArguments();
const token = randomBytes(24).toString('hex');
const files = new Map([
  ...filesIn('', new URL('public/', import.meta.url)),
  ...filesIn('vt520/', new URL('.', import.meta.resolve('vt520'))),
]);

// The only script that stands in the page itself is its import map.
const importMap =
  /<script type="importmap">(.*?)<\/script>/s.exec(String(files.get('index.html')))?.[1] ?? '';
const scripts = `'self' 'wasm-unsafe-eval' 'sha256-${sha256(importMap).toString('base64')}'`;
const HEADERS = {
  'Content-Security-Policy': `default-src 'self'; script-src ${scripts}; img-src data:; frame-ancestors 'none'`,
  // The address holds the token, so it must not reach the target of a link or a cache.
  'Referrer-Policy': 'no-referrer',
  'Cache-Control': 'no-store',
  'X-Content-Type-Options': 'nosniff',
};

/**
 * The path after the token, if the request may be served.
 *
 * @param {IncomingMessage} request
 */
function admit({ url = '', headers: { host = '', origin } }) {
  // A site that points its own name at loopback sends that name. The port may differ, as under ssh.
  const isOwnHost = /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host);
  const isOwnOrigin = origin === undefined || origin === `http://${host}`;
  const [, given = '', path] = /^\/([^/]*)\/([^?]*)/.exec(url) ?? [];
  return isOwnHost && isOwnOrigin && timingSafeEqual(sha256(given), sha256(token))
    ? path
    : undefined;
}

const server = createServer((request, response) => {
  const path = admit(request);
  if (path === undefined)
    return void response.writeHead(403, HEADERS).end('Open the address that the server printed.\n');
  const name = path || 'index.html';
  const body = files.get(name);
  if (!body) return void response.writeHead(404, HEADERS).end();
  response.writeHead(200, { ...HEADERS, 'Content-Type': MEDIA_TYPES.get(extname(name)) }).end(body);
});

const sockets = new WebSocketServer({ noServer: true });
server.on('upgrade', (request, socket, head) => {
  // A browser always names the page that opens a WebSocket.
  if (admit(request) === 'shell' && request.headers.origin !== undefined) {
    sockets.handleUpgrade(request, socket, head, (connection) => runShell(connection, command));
  } else {
    socket.on('error', () => socket.destroy());
    socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => socket.destroy());
  }
});
server.on('error', (error) => fail(`serve: ${error.message}`));
server.listen(port, '127.0.0.1', () => {
  const { address, port } = /** @type {AddressInfo} */ (server.address());
  console.log(`http://${address}:${port}/${token}/`);
});
