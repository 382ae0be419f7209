// The class `Terminal`. `index.d.ts` documents it.

/** @import * as api from './index.js' */
/** @import { Argument, Instance } from './instance.js' */

import * as check from './check.js';
import { Frames } from './frames.js';
import { flattenKey, flattenMouse } from './input.js';
import { workingInstance } from './instance.js';
import { flattenOptions, flattenPreferences } from './options.js';
import { unpackRows } from './rows.js';
import { search } from './search.js';

/** A terminal inside the module. @typedef {{ instance: Instance, address: number }} Handle */

/** The module's memory never shrinks, so a large input goes in pieces. */
const PIECE_BYTES = 64 * 1024;
/** A stop comes after at most about this many bytes, so copying more in would be wasted. */
const STOP_BYTES = 16 * 1024;

/**
 * Where an engine lacks the symbol, the compilers that translate `using` look for the second.
 *
 * @type {typeof Symbol.dispose}
 */
const DISPOSE = Symbol.dispose ?? Symbol.for('Symbol.dispose');

/** @param {Handle} handle */
function release({ instance, address }) {
  if (!instance.isBroken) instance.call('free', address, []);
}

const unreachable = new FinalizationRegistry(release);

/** How `restore` tells the constructor of its snapshot. */
class Restoring {
  /**
   * @param {Uint8Array} snapshot
   * @param {unknown} options
   */
  constructor(snapshot, options) {
    this.values = [snapshot, ...flattenOptions(options)];
  }
}

/** @param {unknown} options */
function extent(options) {
  return [check.optionalFlag(check.only(options, 'options', ['history']).history, 'history')];
}

/** @implements {api.Terminal} */
export class Terminal {
  /** @type {Handle | undefined} */
  #handle;
  #frames = new Frames();

  /** @param {api.Options | Restoring} options */
  constructor(options = {}) {
    const [name, values] =
      options instanceof Restoring
        ? ['restore', options.values]
        : ['create', flattenOptions(options)];
    const instance = workingInstance();
    this.#handle = { instance, address: instance.call(name, 0, values) };
    unreachable.register(this, this.#handle, this);
  }

  /**
   * @param {api.Bytes} snapshot
   * @param {api.Options} options
   */
  static restore(snapshot, options = {}) {
    return new Terminal(new Restoring(check.bytes(snapshot, 'snapshot'), options));
  }

  free() {
    if (this.#handle) release(this.#handle);
    unreachable.unregister(this);
    this.#handle = undefined;
    this.#frames = new Frames();
  }

  [DISPOSE]() {
    this.free();
  }

  /**
   * The values are checked by now, so no getter among them can free the terminal after this looks.
   *
   * @param {string} name
   * @param {Argument[]} values
   */
  #call(name, values = []) {
    if (!this.#handle) throw new TypeError('the terminal has been freed');
    return this.#handle.instance.call(name, this.#handle.address, values);
  }

  /** @param {api.Preferences} preferences */
  configure(preferences) {
    this.#call('configure', flattenPreferences(preferences));
  }

  /** @param {api.Bytes | string} data */
  feed(data) {
    const bytes = check.data(data, 'data');
    let start = 0;
    do this.#call('feed', [bytes.subarray(start, (start += PIECE_BYTES))]);
    while (start < bytes.length);
  }

  /**
   * @param {api.Bytes} data
   * @returns {api.Fed}
   */
  feedUntilStop(data) {
    const bytes = check.bytes(data, 'data');
    const fed = this.#call('feed_until_stop', [bytes.subarray(0, STOP_BYTES)]);
    if (fed.taken < bytes.length) fed.stop ??= 'work';
    return fed;
  }

  /** @param {api.Bytes | string} data */
  feedLocal(data) {
    this.#call('feed_local', [check.data(data, 'data')]);
  }

  /** @param {api.Bytes | string} data */
  sendReply(data) {
    this.#call('send_reply', [check.data(data, 'data')]);
  }

  /** @param {string} name */
  watch(name, on = true) {
    this.#call('watch', [check.text(name, 'name'), check.flag(on, 'on')]);
  }

  dropSequence() {
    return this.#call('drop_sequence');
  }

  takeReplies() {
    return this.#call('take_replies');
  }

  takeEvents() {
    return this.#call('take_events');
  }

  /**
   * @param {number} request
   * @param {string} text
   */
  answerClipboard(request, text) {
    return this.#call('answer_clipboard', [
      check.line(request, 'request'),
      check.text(text, 'text'),
    ]);
  }

  get pictureRequest() {
    return this.#call('picture_request');
  }

  /** @param {api.Bytes} [file] */
  answerPicture(file) {
    this.#call('answer_picture', [check.optional(file, 'file', check.bytes)]);
  }

  /** @param {api.DecodedPicture} picture */
  answerPictureWithPixels(picture) {
    const { width, height, frames } = check.object(picture, 'picture');
    if (!Array.isArray(frames)) throw new TypeError('picture.frames must be an array');
    this.#call('answer_picture_with_pixels', [
      check.integer(width, 'picture.width', 1),
      check.integer(height, 'picture.height', 1),
      ...frames.flatMap((frame) => {
        const { rgba, milliseconds = 0 } = check.object(frame, 'a frame');
        return [check.bytes(rgba, 'rgba'), check.integer(milliseconds, 'milliseconds')];
      }),
    ]);
  }

  /** @param {api.KeyEvent | string} key */
  sendKey(key) {
    return typeof key === 'string'
      ? this.#call('send_named_key', [key])
      : this.#call('send_key', flattenKey(key));
  }

  /** @param {string} text */
  sendText(text) {
    return this.#call('send_text', [check.text(text, 'text')]);
  }

  /** @param {string} text */
  paste(text) {
    return this.#call('paste', [check.text(text, 'text')]);
  }

  /** @param {api.MouseEvent} event */
  sendMouse(event) {
    return this.#call('send_mouse', flattenMouse(event));
  }

  /** @param {boolean} focused */
  sendFocus(focused) {
    this.#call('send_focus', [check.flag(focused, 'focused')]);
  }

  /** @param {api.Point} point */
  clickAtPrompt(point) {
    return this.#call('click_at_prompt', check.point(point, 'point'));
  }

  get wantsMouse() {
    return this.#call('wants_mouse');
  }

  frame() {
    return this.#frames.next(this.#call('frame'));
  }

  keepFrame() {
    this.#call('keep_frame');
  }

  keptFrame() {
    return this.#frames.next(this.#call('kept_frame'));
  }

  /**
   * @param {number} cols
   * @param {number} rows
   */
  resize(cols, rows) {
    this.#call('resize', [check.integer(cols, 'cols'), check.integer(rows, 'rows')]);
  }

  reset() {
    this.#call('reset');
  }

  resetModes() {
    this.#call('reset_modes');
  }

  get size() {
    return this.#call('size');
  }

  get pageSize() {
    return this.#call('page_size');
  }

  get cursorPosition() {
    return this.#call('cursor_position');
  }

  get title() {
    return this.#call('title');
  }

  get workingDirectory() {
    return this.#call('working_directory');
  }

  get pointerShape() {
    return this.#call('pointer_shape');
  }

  /** @param {string} mode */
  mode(mode) {
    return this.#call('mode', [check.text(mode, 'mode')]);
  }

  /**
   * @param {string} mode
   * @param {boolean} on
   */
  setMode(mode, on) {
    this.#call('set_mode', [check.text(mode, 'mode'), check.flag(on, 'on')]);
  }

  /** @param {string} setting */
  setting(setting) {
    return this.#call('setting', [check.text(setting, 'setting')]);
  }

  get lines() {
    return this.#call('lines');
  }

  /** @param {number} line */
  row(line) {
    const packed = this.#call('row', [check.line(line, 'line')]);
    return packed && unpackRows(packed)[0];
  }

  /** @param {number} rows */
  scrollBy(rows) {
    this.#call('scroll_by', [check.integer(rows, 'rows', -check.MAX_COUNT)]);
  }

  /** @param {number | api.ScrollPlace} place */
  scrollTo(place) {
    if (typeof place === 'string') this.#call('scroll_to', [place]);
    else this.#call('scroll_to_line', [check.line(place, 'a line')]);
  }

  clearHistory() {
    this.#call('clear_history');
  }

  compact() {
    return this.#call('compact');
  }

  /** @param {api.Position} position */
  pointAt(position) {
    const { row, col } = check.object(position, 'position');
    return this.#call('point_at', [check.coordinate(row, 'row'), check.coordinate(col, 'col')]);
  }

  /**
   * @param {api.Point} point
   * @param {api.SelectionKind} kind
   * @param {api.Side} [side]
   */
  select(point, kind = 'character', side) {
    const values = [check.text(kind, 'kind'), check.optional(side, 'side', check.text)];
    this.#call('select', [...check.point(point, 'point'), ...values]);
  }

  /**
   * @param {api.Point} point
   * @param {api.Side} [side]
   */
  extendSelection(point, side) {
    this.#call('extend_selection', [
      ...check.point(point, 'point'),
      check.optional(side, 'side', check.text),
    ]);
  }

  /** @param {api.Motion} motion */
  moveSelection(motion) {
    this.#call('move_selection', [check.text(motion, 'motion')]);
  }

  /** @param {api.Range} range */
  selectRange(range) {
    this.#call('select_range', check.range(range, 'range'));
  }

  clearSelection() {
    this.#call('clear_selection');
  }

  get selection() {
    return this.#call('selected_range');
  }

  selectedText() {
    return this.#call('selected_text');
  }

  /** @param {api.Range} range */
  textIn(range) {
    return this.#call('text_in', check.range(range, 'range'));
  }

  /** @param {api.Point} point */
  urlAt(point) {
    return this.#call('url_at', check.point(point, 'point'));
  }

  /**
   * @param {string | RegExp} query
   * @param {api.SearchOptions} options
   */
  search(query, options = {}) {
    return search((name, values) => this.#call(name, values), query, options);
  }

  /** @param {api.ExportOptions} options */
  exportText(options = {}) {
    return this.#call('export_text', extent(options));
  }

  /** @param {api.ExportOptions} options */
  exportHtml(options = {}) {
    return this.#call('export_html', extent(options));
  }

  /** @param {api.ExportOptions} options */
  exportAnsi(options = {}) {
    return this.#call('export_ansi', extent(options));
  }

  snapshot() {
    return this.#call('snapshot');
  }

  /** @param {number} milliseconds */
  passTime(milliseconds) {
    if (check.finite(milliseconds, 'milliseconds') < 0)
      throw new RangeError('milliseconds must not be negative');
    this.#call('pass_time', [milliseconds]);
  }

  get timeToNextChange() {
    return this.#call('time_to_next_change');
  }

  get saver() {
    return this.#call('saver');
  }

  takeSmoothScroll() {
    return this.#call('take_smooth_scroll');
  }
}
