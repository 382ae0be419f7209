// A terminal in a page: it joins the core to the host, the canvas, the keyboard and the mouse.

/** @import { TerminalEvent } from 'vt520' */

import { Terminal } from 'vt520';

import { attachFind } from './find.js';
import { Host } from './host.js';
import { attachKeyboard } from './keyboard.js';
import { attachMouse } from './mouse.js';
import { Renderer, css } from './renderer.js';

const SYNCHRONIZED_OUTPUT = '?2026';
const [MAX_COLS, MAX_ROWS] = [2000, 1000];
// In milliseconds.
const SYNCHRONIZED_LIMIT = 1000;
const BLINK = 500;
const BELL = 100;
const IDLE = 1000;
/** A shell that draws for a size that is already gone overwrites the wrong rows. */
const RESIZE_PAUSE = 60;

const screen = /** @type {HTMLElement} */ (document.getElementById('screen'));
const canvas = /** @type {HTMLCanvasElement} */ (document.getElementById('canvas'));
const typing = /** @type {HTMLTextAreaElement} */ (document.getElementById('typing'));
const scrollbar = /** @type {HTMLInputElement} */ (document.getElementById('scrollbar'));
const findBox = /** @type {HTMLInputElement} */ (document.getElementById('find'));

const term = new Terminal({ pictureQuota: 64 * 1024 * 1024 });
const renderer = new Renderer(canvas);
const host = new Host(term, new URL('shell', location.href.replace(/^http/, 'ws')), update);

let hasStatusLine = false;
let isDrawDue = false;
let lastTime = performance.now();
let blinkStart = lastTime;
/** @type {Map<string, number>} */
const timers = new Map();

/**
 * Starts a named timer anew, or stops it if there is no delay.
 *
 * @param {string} name
 * @param {number} [delay]
 * @param {() => void} [action]
 */
function setTimer(name, delay, action = update) {
  window.clearTimeout(timers.get(name));
  timers.delete(name);
  if (delay === undefined) return;
  const ring = () => {
    timers.delete(name);
    action();
  };
  timers.set(name, window.setTimeout(ring, delay));
}

/** Follows up whatever the host or the user has done to the terminal. */
function update() {
  const now = performance.now();
  term.passTime(now - lastTime);
  lastTime = now;
  term.takeEvents().forEach(handle);
  host.flush();
  if (!term.mode(SYNCHRONIZED_OUTPUT)) {
    if (timers.has('frame')) setTimer('frame');
    term.keepFrame();
  } else if (!timers.has('frame')) {
    setTimer('frame', SYNCHRONIZED_LIMIT, () => {
      term.setMode(SYNCHRONIZED_OUTPUT, false);
      update();
    });
  }
  requestDraw();
}

function afterInput() {
  blinkStart = performance.now();
  update();
}

/** @param {TerminalEvent} event */
function handle(event) {
  switch (event.type) {
    case 'title':
    case 'eventsDropped':
      document.title = term.title || 'vt520';
      break;
    case 'bell':
      canvas.classList.add('bell');
      setTimer('bell', BELL, () => canvas.classList.remove('bell'));
      break;
    case 'setClipboard':
      // The browser refuses while the page lacks the focus.
      if (event.clipboard === 'standard') navigator.clipboard.writeText(event.text).catch(() => {});
      break;
    case 'statusLine':
      hasStatusLine = event.shown;
      fit();
      break;
    // A page cannot resize its window, so the terminal goes back to the size that fits.
    case 'resized':
      fit();
      break;
  }
}

function fit() {
  const cell = renderer.setFont(getComputedStyle(screen), devicePixelRatio);
  const count = (/** @type {number} */ space, /** @type {number} */ each) =>
    Math.floor((space * devicePixelRatio) / each);
  const cols = Math.min(Math.max(count(screen.clientWidth, cell.width), 1), MAX_COLS);
  const rows = Math.min(
    Math.max(count(screen.clientHeight, cell.height) - Number(hasStatusLine), 1),
    MAX_ROWS,
  );
  term.configure({ cellSize: cell });
  if (cols !== term.size.cols || rows !== term.size.rows) term.resize(cols, rows);
  host.sendSize();
}

function fitSoon() {
  if (timers.has('resize')) return;
  setTimer('resize', RESIZE_PAUSE, () => {
    fit();
    update();
  });
}

function requestDraw() {
  if (!isDrawDue) requestAnimationFrame(draw);
  isDrawDue = true;
}

function draw() {
  isDrawDue = false;
  const frame = term.keptFrame();
  const phase = (performance.now() - blinkStart) / BLINK;
  const blinks = renderer.draw(frame, {
    isFocused: document.activeElement === typing,
    isLit: phase % 2 < 1,
  });
  setTimer('blink', blinks ? BLINK * (1 - (phase % 1)) : undefined, requestDraw);
  setTimer('clock', term.timeToNextChange);
  setTimer('compact', IDLE, compact);

  canvas.style.opacity = term.saver ? '0' : '1';
  canvas.style.cursor = term.pointerShape ?? (term.wantsMouse ? 'default' : 'text');
  document.body.style.background = term.saver ? 'black' : css(frame.background);
  scrollbar.min = String(frame.lines.start);
  scrollbar.max = String(frame.top + frame.offset);
  scrollbar.value = String(frame.top);
  scrollbar.style.visibility = scrollbar.min === scrollbar.max ? 'hidden' : 'visible';
  // An input method shows its candidates beside this element.
  if (frame.cursor) {
    typing.style.left = `${(frame.cursor.col * renderer.cell.width) / devicePixelRatio}px`;
    typing.style.top = `${(frame.cursor.row * renderer.cell.height) / devicePixelRatio}px`;
  }
}

function compact() {
  if (term.compact()) setTimer('compact', 0, compact);
}

/** Moving the window to another display can change the density of its pixels and nothing else. */
function watchDensity() {
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', watchDensity, {
    once: true,
  });
  fitSoon();
}

attachKeyboard(term, typing, afterInput, attachFind(term, findBox, typing, update));
attachMouse(term, renderer, typing, update);
scrollbar.addEventListener('input', () => {
  term.scrollTo(scrollbar.valueAsNumber);
  update();
});
scrollbar.addEventListener('pointerup', () => typing.focus());
new ResizeObserver(fitSoon).observe(screen);
watchDensity();
fit();
typing.focus();
update();
