// The mouse: it is the host's if that listens and Shift is up. Otherwise it selects and scrolls.

/** @import { MouseButton, Side, Terminal } from 'vt520' */
/** @import { Renderer } from './renderer.js' */

/** @type {MouseButton[]} By the DOM's numbers. */
const BUTTONS = ['left', 'middle', 'right', 'back', 'forward'];
const KINDS_BY_CLICKS = /** @type {const} */ (['character', 'word', 'line']);
/** The host chooses a link's address, and other schemes could run code. */
const SAFE_LINK = /^(https?:\/\/|ftp:\/\/|mailto:)/i;
/** How many milliseconds a row takes to scroll, while a selection is dragged past an edge. */
const DRAG_SCROLL = 40;

/**
 * @param {Terminal} term
 * @param {Renderer} renderer
 * @param {HTMLElement} typing The element that should have the focus.
 * @param {() => void} update
 */
export function attachMouse(term, renderer, typing, update) {
  const { canvas } = renderer;
  /** @type {Set<number>} The buttons whose press the host got. */
  const reported = new Set();
  /** @type {MouseEvent | undefined} The last event of a selection that is being dragged. */
  let dragged;
  let dragTimer = 0;
  /** The parts of a row and of a column that the wheel has turned. */
  const turned = { rows: 0, cols: 0 };

  /** @param {MouseEvent} event */
  function pixels({ clientX, clientY }) {
    const { left, top } = canvas.getBoundingClientRect();
    return { x: (clientX - left) * devicePixelRatio, y: (clientY - top) * devicePixelRatio };
  }

  /** @param {MouseEvent} event */
  function locate(event) {
    const { x, y } = pixels(event);
    const [row, col] = [y / renderer.cell.height, x / renderer.cell.width];
    /** @type {Side} */
    const side = col % 1 >= 0.5 || col >= term.size.cols ? 'right' : 'left';
    return { row, side, point: term.pointAt({ row, col }) };
  }

  /**
   * @param {MouseEvent} event
   * @param {{ action: 'press' | 'release', button: MouseButton } | { action: 'move' }} what
   */
  function report(event, what) {
    return term.sendMouse({ ...what, ...pixels(event), alt: event.altKey, ctrl: event.ctrlKey });
  }

  function scrollWhileDragged() {
    if (!dragged) return;
    const { row } = locate(dragged);
    if (row >= 0 && row < term.size.rows) return;
    term.scrollBy(Math.sign(row));
    drag(dragged);
  }

  /** @param {MouseEvent} event */
  function drag(event) {
    const { point, side } = locate((dragged = event));
    term.extendSelection(point, side);
    update();
  }

  /** @param {MouseEvent} event */
  function pressLeft(event) {
    const { point, side } = locate(event);
    const address = event.ctrlKey || event.metaKey ? term.urlAt(point)?.address : undefined;
    if (address && SAFE_LINK.test(address))
      return void window.open(address, '_blank', 'noopener,noreferrer');
    if (event.shiftKey && term.selection && !term.wantsMouse) term.extendSelection(point, side);
    else
      term.select(
        point,
        event.altKey ? 'block' : KINDS_BY_CLICKS[(Math.max(event.detail, 1) - 1) % 3],
        side,
      );
    dragged = event;
    window.clearInterval(dragTimer);
    dragTimer = window.setInterval(scrollWhileDragged, DRAG_SCROLL);
  }

  canvas.parentElement?.addEventListener('mousedown', (event) => {
    event.preventDefault();
    typing.focus();
    const button = BUTTONS[event.button];
    if (button && !event.shiftKey && report(event, { action: 'press', button }))
      reported.add(event.button);
    else if (button === 'left') pressLeft(event);
    update();
  });
  // A drag goes on outside the canvas.
  window.addEventListener('mousemove', (event) => {
    if (dragged) drag(event);
    else if (
      (reported.size > 0 || (event.target === canvas && !event.shiftKey)) &&
      report(event, { action: 'move' })
    )
      update();
  });
  window.addEventListener('mouseup', (event) => {
    if (reported.delete(event.button))
      report(event, { action: 'release', button: BUTTONS[event.button] });
    if (event.button === 0) {
      dragged = undefined;
      window.clearInterval(dragTimer);
    }
    update();
  });
  canvas.addEventListener(
    'contextmenu',
    (event) => term.wantsMouse && !event.shiftKey && event.preventDefault(),
  );

  /**
   * Reports notches of the wheel, and says whether the host took them.
   *
   * @param {WheelEvent} event
   * @param {number} notches
   * @param {MouseButton} button
   */
  function turn(event, notches, button) {
    let isTaken = !event.shiftKey;
    for (let left = Math.abs(notches); left > 0 && isTaken; left--)
      isTaken = report(event, { action: 'press', button });
    return isTaken;
  }

  /** @param {WheelEvent} event */
  function onWheel(event) {
    // With Control the wheel zooms the page.
    if (event.ctrlKey) return;
    event.preventDefault();
    const rowsInUnit = [devicePixelRatio / renderer.cell.height, 1, term.size.rows][
      event.deltaMode
    ];
    // A program scrolls by about three rows for each notch that it is told of.
    const scale = term.wantsMouse && !event.shiftKey ? rowsInUnit / 3 : rowsInUnit;
    const [rows, cols] = [turned.rows + event.deltaY * scale, turned.cols + event.deltaX * scale];
    [turned.rows, turned.cols] = [rows % 1, cols % 1];
    if (!turn(event, Math.trunc(rows), rows < 0 ? 'wheelUp' : 'wheelDown'))
      term.scrollBy(Math.trunc(rows));
    turn(event, Math.trunc(cols), cols < 0 ? 'wheelLeft' : 'wheelRight');
    update();
  }
  canvas.addEventListener('wheel', onWheel, { passive: false });
}
