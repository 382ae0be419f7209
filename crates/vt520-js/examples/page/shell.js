// A program on a pseudo-terminal, behind a WebSocket.
//
// Binary messages are the program's input and output. The page also sends JSON: `{ cols, rows }` for
// its size, of which the first starts the program, and `{ fed }` for how many bytes it has dealt with.

/** @import { WebSocket } from 'ws' */

import { spawn } from '@lydell/node-pty';

/** The program waits while the page is this far behind, so that Control-C stops a flood at once. */
const MOST_UNFED_BYTES = 512 * 1024;
const [NORMAL_CLOSURE, BAD_MESSAGE, SERVER_ERROR] = [1000, 1008, 1011];

/** These describe the terminal that the server runs in, and would mislead the program. */
const OUTER_TERMINAL =
  /^(COLUMNS|LINES|STY|TERMCAP|WINDOWID|TERM_.*|TMUX.*|(ALACRITTY|GHOSTTY|ITERM|KITTY|KONSOLE|VTE|WEZTERM|XTERM)_.*)$/;

/** @param {unknown} value */
function isLength(value) {
  return typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= 0xffff;
}

/** @param {string} text */
function parse(text) {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}

/**
 * @param {WebSocket} socket
 * @param {string[]} command
 */
export function runShell(socket, [program, ...args]) {
  /** @type {ReturnType<typeof spawn> | undefined} */
  let pty;
  let unfed = 0;

  /**
   * @param {number} cols
   * @param {number} rows
   */
  function start(cols, rows) {
    const inherited = Object.entries(process.env).filter(([name]) => !OUTER_TERMINAL.test(name));
    const env = { ...Object.fromEntries(inherited), COLORTERM: 'truecolor' };
    const child = spawn(program, args, { name: 'xterm-256color', cols, rows, env, encoding: null });
    // Without an encoding the data are bytes, whatever the types say.
    child.onData((data) => {
      socket.send(data);
      unfed += data.length;
      if (unfed > MOST_UNFED_BYTES) child.pause();
    });
    child.onExit(({ exitCode, signal }) => {
      pty = undefined;
      socket.close(
        NORMAL_CLOSURE,
        signal ? `ended by signal ${signal}` : `ended with status ${exitCode}`,
      );
    });
    return child;
  }

  /** @param {{ cols: number, rows: number, fed: number }} message */
  function obey({ cols, rows, fed }) {
    if (Number.isInteger(fed)) {
      unfed -= fed;
      if (unfed <= MOST_UNFED_BYTES / 2) pty?.resume();
    } else if (!isLength(cols) || !isLength(rows)) socket.close(BAD_MESSAGE, 'bad message');
    else if (pty) pty.resize(cols, rows);
    else pty = start(cols, rows);
  }

  socket.on('message', (data, isBinary) => {
    if (socket.readyState !== socket.OPEN) return;
    try {
      if (isBinary) pty?.write(/** @type {string} */ (/** @type {unknown} */ (data)));
      else obey(parse(String(data)));
    } catch (error) {
      console.error(`serve: ${error}`);
      socket.close(SERVER_ERROR, 'the server failed');
    }
  });
  // A broken connection is closed too, which is all that needs doing.
  socket.on('error', () => {});
  socket.on('close', () => {
    // A program that is held back must be able to write its last words.
    unfed = -Infinity;
    pty?.resume();
    pty?.kill('SIGHUP');
  });
}
