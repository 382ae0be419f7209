// The page, in Chromium, with a real shell behind it. What it shows is read from screenshots.
//
// CHROMIUM may name the browser, and VT520_SCREENSHOTS a folder that gets the last screenshot.

import assert from 'node:assert/strict';
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { after, before, describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';

import { chromium } from 'playwright-core';
import { PNG } from 'pngjs';

import { inCheckout } from './support.js';

const home = mkdtempSync(join(tmpdir(), 'vt520-page-'));
let server, address, browser, page, cell;
const faults = [];

/** Tries until the assertions hold, since the shell and the page take their time. */
async function eventually(check) {
  for (const deadline = Date.now() + 30_000; ; await sleep(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

const written = (name) =>
  eventually(() => /^(.+)\n$/s.exec(readFileSync(join(home, name), 'latin1'))[1]);

async function run(line) {
  await page.keyboard.insertText(line);
  await page.keyboard.press('Enter');
}

async function screenshot() {
  const { width, data } = PNG.sync.read(
    await page.screenshot({ clip: await page.locator('canvas').boundingBox() }),
  );
  const pixel = (x, y) => data.readUIntBE((Math.floor(y) * width + Math.floor(x)) * 4, 3);
  return {
    /** The colour in the middle of a cell. */
    color: (row, col) => pixel((col + 0.5) * cell.width, (row + 0.5) * cell.height),
    /** All the pixels of the first cells of a row. */
    ink: (row, cols) =>
      Array.from({ length: cols * cell.width * cell.height }, (_, index) =>
        pixel(Math.floor(index / cell.height), row * cell.height + (index % cell.height)),
      ).join(),
  };
}

async function pointer(row, col) {
  const { x, y } = await page.locator('canvas').boundingBox();
  return [x + (col + 0.25) * cell.width, y + (row + 0.5) * cell.height];
}

async function copied() {
  await page.keyboard.press('Control+Shift+C');
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Asks the shell for its size, and works out that of a cell from the canvas. */
async function measure(name) {
  await run(`stty size > ${name}`);
  const [rows, cols] = (await written(name)).split(' ').map(Number);
  const { width, height } = await page.locator('canvas').boundingBox();
  return { rows, cols, cell: { width: width / cols, height: height / rows } };
}

before(async () => {
  const shell = ['env', 'PS1=$ ', 'HISTFILE=', 'LC_ALL=C.UTF-8', 'bash', '--norc', '--noprofile'];
  server = spawn(inCheckout('crates/vt520-js/serve'), ['--', ...shell], {
    cwd: home,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  for await (const line of createInterface(server.stdout)) {
    address = new URL(line);
    break;
  }
  assert.ok(address, 'the server printed no address');
});

after(async () => {
  await browser?.close();
  if (server.kill()) await once(server, 'exit');
  rmSync(home, { recursive: true });
});

describe('the server', () => {
  function status(path, headers = {}) {
    return new Promise((resolve, reject) => {
      const request = get({
        host: address.hostname,
        port: address.port,
        path,
        headers,
        agent: false,
      }).on('error', reject);
      request.on('response', (response) => resolve(response.resume().statusCode));
      request.on('upgrade', (response, socket) => resolve(socket.destroy() && response.statusCode));
    });
  }
  const UPGRADE = {
    Connection: 'Upgrade',
    Upgrade: 'websocket',
    'Sec-WebSocket-Version': '13',
    'Sec-WebSocket-Key': `${'A'.repeat(22)}==`,
  };

  test('listens only on loopback', () => {
    const port = Number(address.port).toString(16).toUpperCase().padStart(4, '0');
    const tables = ['/proc/net/tcp', '/proc/net/tcp6']
      .filter(existsSync)
      .map((file) => readFileSync(file, 'utf8'));
    const listening = tables.join('').matchAll(new RegExp(`(\\w+):${port} 0+:0000 0A`, 'g'));
    assert.deepEqual(
      Array.from(listening, (match) => match[1]),
      ['0100007F'],
    );
  });

  test('gives its files only with the token and its own Host', async () => {
    const { pathname: own } = address;
    assert.match(own, /^\/[0-9a-f]{48}\/$/);
    assert.deepEqual([await status(own), await status(`${own}vt520/vt520.wasm`)], [200, 200]);
    for (const path of ['/', '//', '/main.js', `${own.slice(0, -2)}x/`, `${own.slice(0, -2)}/`])
      assert.equal(await status(path), 403);
    assert.equal(await status(own, { Host: `other.example:${address.port}` }), 403);
    assert.equal(await status(`${own}../server.js`), 404);
  });

  test('gives a shell only with the token and its own Origin and Host', async () => {
    const [path, Origin] = [`${address.pathname}shell`, address.origin];
    assert.equal(await status(path, { ...UPGRADE, Origin }), 101);
    assert.equal(await status('/wrong/shell', { ...UPGRADE, Origin }), 403);
    const strangers = [
      {},
      { Origin: 'null' },
      { Origin: 'http://127.0.0.1:1' },
      { Origin: 'http://other.example', Host: 'other.example' },
    ];
    for (const headers of strangers)
      assert.equal(await status(path, { ...UPGRADE, ...headers }), 403);
  });
});

describe('the page', () => {
  before(async () => {
    const executablePath =
      process.env.CHROMIUM ?? execSync('command -v chromium', { encoding: 'utf8' }).trim();
    browser = await chromium.launch({
      executablePath,
      args: ['--disable-gpu', '--disable-quic', '--disable-lcd-text'],
    });
    page = await browser.newPage({
      viewport: { width: 640, height: 300 },
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    page.on('pageerror', (error) => faults.push(error));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    await page.goto(address.href);
    await page.waitForFunction(() => document.activeElement.id === 'typing');
    ({ cell } = await measure('size'));
  });

  test('types into the shell, and shows the result', async () => {
    await page.keyboard.type('clear; echo $((6*7)); echo 42; echo 43x');
    await page.keyboard.press('Backspace');
    await page.keyboard.press('Enter');
    await eventually(async () => {
      const { ink } = await screenshot();
      const [result, same, other, blank] = [0, 1, 2, 5].map((row) => ink(row, 3));
      assert.ok(result === same && result !== other && result !== blank && other !== blank);
    });
    await page.mouse.click(...(await pointer(0, 0)), { clickCount: 2 });
    await eventually(async () => assert.equal(await copied(), '42'));
  });

  test('selects by dragging, copies and pastes', async () => {
    await run("clear; printf 'héllo 漢字 world\\n\\e[41m \\e[m\\n'");
    await eventually(async () => assert.equal((await screenshot()).color(1, 0), 0xcd0000));
    await page.mouse.move(...(await pointer(0, 1)));
    await page.mouse.down();
    await page.mouse.move(...(await pointer(0, 13)));
    await page.mouse.up();
    await eventually(async () => assert.equal((await screenshot()).color(0, 5), 0xe5e5e5));
    await eventually(async () => assert.equal(await copied(), 'éllo 漢字 wo'));
    await page.keyboard.type('echo ');
    await page.keyboard.press('Control+Shift+V');
    await run(' > pasted');
    assert.equal(Buffer.from(await written('pasted'), 'latin1').toString(), 'éllo 漢字 wo');
  });

  test('scrolls back with the wheel, the keyboard and a search', async () => {
    await run("clear; printf '\\e[42m \\e[m needle7\\n'; seq 100");
    const isAtTop = async () => (await screenshot()).color(0, 0) === 0x00cd00;
    await eventually(async () => {
      await page.mouse.wheel(0, -5000);
      assert.ok(await isAtTop());
    });
    await page.keyboard.press('Shift+End');
    await eventually(async () => assert.ok(!(await isAtTop())));
    await page.keyboard.press('Control+Shift+F');
    await page.keyboard.type('/need.e\\d/');
    await page.keyboard.press('Escape');
    await eventually(async () => assert.ok(await isAtTop()));
    await eventually(async () => assert.equal(await copied(), 'needle7'));
  });

  test('reports the mouse to a program that asks', async () => {
    await run(
      "clear; printf '\\e[?1000;1006h\\e]2;listening\\a'; read -rsd m click; printf '\\e[?1000l'; echo $click > click",
    );
    await eventually(async () => assert.equal(await page.title(), 'listening'));
    await page.mouse.click(...(await pointer(2, 7)));
    assert.equal(await written('click'), '\x1b[<0;8;3M\x1b[<0;8;3');
  });

  test('shows only whole frames, until it loses patience', async () => {
    await run("clear; printf '\\e[41m \\e[?2026h\\r\\e[42m \\e[m\\e]2;begun\\a'; read");
    await eventually(async () => assert.equal((await screenshot()).color(0, 0), 0x00cd00));
    await page.keyboard.press('Enter');
    // The cell is red nearly all the time, but blue at the end of each frame.
    const [begin, end] = [
      "printf '\\e[?2026h\\r\\e[41m \\e[m'",
      "printf '\\r\\e[44m \\e[m\\e[?2026l'",
    ];
    await run(`clear; while ${begin}; ! read -st .2; do ${end}; done; ${end}`);
    await eventually(async () => {
      for (let look = 0; look < 5; look++) assert.equal((await screenshot()).color(0, 0), 0x0000ee);
    });
    await page.keyboard.press('Enter');
  });

  test('interrupts a flood', async () => {
    await run("seq 500000; printf '\\e]2;flooding\\a'; yes");
    await eventually(async () => assert.equal(await page.title(), 'flooding'));
    await eventually(async () => {
      await page.keyboard.press('Control+C');
      await run('echo > interrupted');
      await sleep(500);
      assert.ok(existsSync(join(home, 'interrupted')));
    });
  });

  test('follows the size of its window', async () => {
    const { rows, cols } = await measure('before');
    await page.setViewportSize({ width: 640 + 10 * cell.width, height: 300 + 4 * cell.height });
    let tries = 0;
    await eventually(async () =>
      assert.deepEqual(await measure(`after${tries++}`), { rows: rows + 4, cols: cols + 10, cell }),
    );
  });

  test('draws sixels and kitty pictures, which scroll with the text', async () => {
    const sixel = `\\eP9;1q#1;2;100;0;100${'!40~-'.repeat(6)}\\e\\\\`;
    const kitty = `\\e_Ga=T,f=24,s=1,v=1,c=4,r=2;${Buffer.from([0x12, 0xab, 0xcd]).toString('base64')}\\e\\\\`;
    const text =
      '\\e[1mbold \\e[0;3mitalic \\e[0;4:3;58;5;1mcurly\\e[0;7m reverse \\e[m ▁▃▅▇\\n\\e#3Big\\n\\e#4Big\\n┌─┬─┐\\n└─┴─┘\\n';
    await run(
      `clear; printf '\\e[2H${sixel}\\e[2;9H${kitty}\\e[5H${text}'; echo $((6*7)); read; printf '\\e[S'`,
    );
    const colors = async (row) => {
      const { color } = await screenshot();
      return [color(row, 1), color(row, 6), color(row, 9)];
    };
    await eventually(async () =>
      assert.deepEqual(
        [await colors(0), await colors(1)],
        [
          [0, 0, 0],
          [0xff00ff, 0, 0x12abcd],
        ],
      ),
    );
    await page.keyboard.press('Enter');
    await eventually(async () =>
      assert.deepEqual(
        [await colors(0), await colors(2)],
        [
          [0xff00ff, 0, 0x12abcd],
          [0, 0, 0],
        ],
      ),
    );
    if (process.env.VT520_SCREENSHOTS)
      await page.screenshot({ path: join(process.env.VT520_SCREENSHOTS, 'page.png') });
  });

  test('the package runs in a worker of the browser', async () => {
    const script =
      "import { Terminal } from './vt520/browser.js'; const term = new Terminal(); term.feed('a\\bb'); postMessage(term.frame().rows[0].text);";
    await page
      .context()
      .route('**/worker.js', (route) =>
        route.fulfill({ contentType: 'text/javascript', body: script }),
      );
    const inWorker = () =>
      new Promise((resolve, reject) => {
        const worker = new Worker('worker.js', { type: 'module' });
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = reject;
      });
    assert.equal(await page.evaluate(inWorker), 'b');
  });

  test('has had no errors, and closing it ends the shell', async () => {
    await run('echo $$ > shell');
    const shell = Number(await written('shell'));
    assert.deepEqual(faults, []);
    await page.close();
    await eventually(() => assert.throws(() => process.kill(shell, 0), { code: 'ESRCH' }));
  });
});
