// The line to the host, which is a WebSocket to `shell.js`.

/** @import { Terminal } from 'vt520' */

/** How many milliseconds to feed before the keyboard and the screen get their turn. */
const TURN = 8;

export class Host {
  #term;
  #socket;
  #update;
  /** @type {Uint8Array[]} Output that has arrived and is not yet fed. */
  #waiting = [];
  /** @type {string | undefined} Why the line has closed, until that has been shown. */
  #ending;
  /** A message runs its handler after the user's input, and unlike a timer also in a hidden tab. */
  #later = new MessageChannel();

  /**
   * @param {Terminal} term
   * @param {URL} address
   * @param {() => void} update Called at each stop of the terminal.
   */
  constructor(term, address, update) {
    this.#term = term;
    this.#update = update;
    this.#later.port1.onmessage = () => this.#feed();
    this.#socket = new WebSocket(address);
    this.#socket.binaryType = 'arraybuffer';
    this.#socket.onopen = () => {
      this.sendSize();
      this.flush();
    };
    this.#socket.onmessage = ({ data }) => {
      if (this.#waiting.push(new Uint8Array(data)) === 1) this.#later.port2.postMessage(null);
    };
    this.#socket.onclose = ({ reason }) => {
      this.#ending = reason || 'the connection is closed';
      this.#later.port2.postMessage(null);
    };
  }

  /** Sends the terminal's replies, with the user's input. They wait until the line is open. */
  flush() {
    if (this.#socket.readyState === WebSocket.CONNECTING) return;
    const replies = this.#term.takeReplies();
    if (replies.length > 0) this.#send(replies);
  }

  sendSize() {
    this.#send(JSON.stringify(this.#term.pageSize));
  }

  /** @param {string | Uint8Array<ArrayBuffer>} message */
  #send(message) {
    if (this.#socket.readyState === WebSocket.OPEN) this.#socket.send(message);
  }

  #feed() {
    const deadline = performance.now() + TURN;
    let fed = 0;
    while (this.#waiting.length > 0 && performance.now() < deadline) {
      const { taken } = this.#term.feedUntilStop(this.#waiting[0]);
      fed += taken;
      if (taken < this.#waiting[0].length) this.#waiting[0] = this.#waiting[0].subarray(taken);
      else this.#waiting.shift();
      this.#update();
    }
    this.#send(JSON.stringify({ fed }));
    if (this.#waiting.length > 0) {
      this.#later.port2.postMessage(null);
    } else if (this.#ending) {
      this.#term.feedLocal(`\r\n\x1b[0;7m ${this.#ending} \x1b[m\x1b[?25;2026l`);
      this.#ending = undefined;
      this.#update();
    }
  }
}
