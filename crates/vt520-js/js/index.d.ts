/**
 * A headless terminal emulator core: bytes go in, and a screen, replies and events come out.
 *
 * The "host" is the program at the other end, such as a shell on a PTY. Nothing that it sends is an
 * error. Rows, columns and lines count from 0.
 *
 * A value of the wrong type or an unknown option throws a `TypeError`, and so does the use of a
 * freed terminal. A bad number, name, range or snapshot throws a `RangeError`. Leave an optional
 * value out, or pass `undefined`: `null` is the wrong type.
 *
 * Where bytes or a string may be given, the string stands for its UTF-8, whatever the terminal's
 * `encoding`. In every string, half of a surrogate pair counts as U+FFFD.
 *
 * A later release may add events, stops and other names to a union, and properties to an object
 * that you get. Ignore those that you do not know. The wording of an error may change too.
 *
 * @module
 */

declare global {
  interface SymbolConstructor {
    readonly dispose: unique symbol;
  }
}

/** A terminal. It does no I/O, has no clock and calls nothing back. */
export class Terminal {
  /** A terminal as it is after power-on. */
  constructor(options?: Options);
  /**
   * Makes a terminal from a {@link snapshot}, whichever language saved it.
   *
   * A snapshot is not trusted. So `permissions`, `answerback`, `history`, `stringLimit`,
   * `pictureQuota`, `iterm2Pictures` and `kittyNotifications` come from the options or their
   * defaults, and `profile` chooses only the default permissions. `cellSize` and `displaySize` apply
   * if you give them. All else comes from the snapshot. Replies that were waiting come back too: if
   * the snapshot is from a stranger, discard {@link takeReplies} once.
   */
  static restore(snapshot: Bytes, options?: Options): Terminal;
  /** Releases its memory now, and not when it is garbage collected. A second call does nothing. */
  free(): void;
  /** The same as {@link free}, for `using`. */
  [Symbol.dispose](): void;
  /**
   * Changes the preferences that are given, and a reset keeps them. `history`, `palette` and `cursor`
   * are replaced whole, so what you leave out of one returns to its default. Of the `permissions`,
   * only those that you name change.
   */
  configure(preferences: Preferences): void;

  /** Takes the host's output. Bytes may be cut anywhere, and a string between any two code points. */
  feed(data: Bytes | string): void;
  /** Like {@link feed}, but it returns at each {@link Stop}. Feed the bytes that were not taken next. */
  feedUntilStop(data: Bytes): Fed;
  /**
   * Feeds your own output, such as a notice that the program has ended. It does not disturb a
   * sequence that the host has begun. One that it leaves unfinished is dropped.
   */
  feedLocal(data: Bytes | string): void;
  /**
   * Adds your own reply after those so far, such as one to an `unknownString` event. Call it at the
   * stop for that event, and the host gets all its answers in order.
   */
  sendReply(data: Bytes | string): void;
  /**
   * Starts or stops watching a sequence or a string, known to the terminal or not. Each then raises a
   * `sequence` event, and {@link feedUntilStop} stops before it acts.
   *
   * A name is like `CSI ? h`, `CSI SP q`, `ESC ( B`, `DCS $ q`, `OSC 52` or `APC G`. The first word
   * alone means all of that kind.
   */
  watch(name: string, on?: boolean): void;
  /** Keeps the watched sequence at this stop from acting. It returns false if there is none. */
  dropSequence(): boolean;
  /** Takes all that waits to be written to the host: replies and the user's input, in order. */
  takeReplies(): OwnBytes;
  /** Takes the events so far, the oldest first. */
  takeEvents(): TerminalEvent[];
  /**
   * Answers a `readClipboard` event, at once or later. To refuse, do not call this. It returns false
   * if the request has had its answer, or the host has lost the permission. Only 16 requests can
   * wait, so it also returns false for one that newer events have pushed out.
   */
  answerClipboard(request: number, text: string): boolean;
  /**
   * What the terminal asks for at the stop `picture`. Answer before you feed more, however long that
   * takes. Feeding on is a refusal, and {@link feed} refuses at once.
   */
  get pictureRequest(): PictureRequest | undefined;
  /** Answers the request for a file with what you have read, or without one refuses any request. */
  answerPicture(file?: Bytes): void;
  /** Answers the request to decode a picture. */
  answerPictureWithPixels(picture: DecodedPicture): void;

  /** Sends a key, or one by a name such as `ctrl+c` or `shift+F5`. True if that sent anything. */
  sendKey(key: KeyEvent | string): boolean;
  /**
   * Sends text that belongs to no key, such as an input method's. Controls in it are sent too, so use
   * {@link paste} for the clipboard. True if that sent anything.
   */
  sendText(text: string): boolean;
  /**
   * Pastes text, as a bracketed paste if the host has asked for that. Each line ending becomes CR,
   * and all other controls but the tab are left out. True if that sent anything.
   */
  paste(text: string): boolean;
  /**
   * Reports the mouse. It returns false if the host is not listening for such an event, which is then
   * yours to select or scroll with.
   */
  sendMouse(event: MouseEvent): boolean;
  /** Reports that the terminal gained or lost the focus, if the host has asked to know. */
  sendFocus(focused: boolean): void;
  /**
   * Moves the shell's cursor to a cell of its command. Call it for a plain click that has selected
   * nothing. It returns false unless a shell waits at a prompt whose mark has asked for clicks.
   */
  clickAtPrompt(point: Point): boolean;
  /** Whether the host is tracking the mouse. */
  get wantsMouse(): boolean;

  /**
   * What the user sees now. While the mode `?2026` (synchronized output) is set, the host has only
   * half drawn that, so use {@link keptFrame} instead.
   */
  frame(): Frame;
  /** Keeps what the user sees now for {@link keptFrame}. It is cheap enough to call at every stop. */
  keepFrame(): void;
  /**
   * The screen as it was at the last call of {@link keepFrame} or {@link frame}. If there has been
   * none, it does what {@link frame} does.
   */
  keptFrame(): Frame;

  /** Changes the size, to at most 2,000 columns by 1,000 rows, and reflows the text. */
  resize(cols: number, rows: number): void;
  /** A hard reset, as by RIS. */
  reset(): void;
  /**
   * Resets what a program that died may have left behind, such as the mouse, the key modes, the
   * alternate screen and a hidden cursor. The text stays.
   */
  resetModes(): void;
  /** The size of the screen, without the status line. */
  get size(): Size;
  /** The size to give the PTY. It is the screen's, unless the host has changed the page alone. */
  get pageSize(): Size;
  /** Where the cursor is on its page, shown or not. */
  get cursorPosition(): Position;
  /** The window's title, which is empty until the host sets it. */
  get title(): string;
  /** The shell's directory, as it last gave that. It should be a `file:` URL. */
  get workingDirectory(): string | undefined;
  /** The mouse pointer that the host wants, as a value of `cursor` in CSS. */
  get pointerShape(): string | undefined;
  /** Whether a mode is set. Name it by its number, as in `4` or `?7`, or by its mnemonic: `DECAWM`. */
  mode(mode: string): boolean;
  /** Sets or resets a mode, unless it is locked. */
  setMode(mode: string, on: boolean): void;
  /**
   * The parameters of a setting, by the name of its control, such as `DECSWBV` for the bell's volume.
   * If the setting has several entries, such as one for each port, it is the one that was set last.
   */
  setting(setting: string): number[];

  /** The numbers of all lines of the displayed page and of its history. */
  get lines(): Span;
  /** One of the {@link lines}, by its number. For a row of the screen, see {@link Frame.rows}. */
  row(line: number): Row | undefined;
  /** Moves the view by some rows. A negative number goes toward older text. */
  scrollBy(rows: number): void;
  /** Moves the view to a place, or until a line is at its top. */
  scrollTo(place: ScrollPlace | number): void;
  /** Forgets the history. */
  clearHistory(): void;
  /** Compresses a little of the history. Call it when idle, and again while it returns true. */
  compact(): boolean;

  /** The point of the text at a position of the screen, which may have a fraction or be outside it. */
  pointAt(position: Position): Point;
  /**
   * Starts a selection with both its ends at a point. The kind is `character` unless given. For the
   * mouse, pass the `side` of the cell that it is in: a selection of characters or of a block is
   * then empty until it is extended.
   */
  select(point: Point, kind?: SelectionKind, side?: Side): void;
  /** Moves the second end of the selection. */
  extendSelection(point: Point, side?: Side): void;
  /**
   * Moves the second end as Shift with a cursor key does in an editor, and scrolls it into view. If
   * nothing is selected, the selection starts at the cursor.
   */
  moveSelection(motion: Motion): void;
  /** Selects the characters in a range, such as a match. */
  selectRange(range: Range): void;
  /** Selects nothing. */
  clearSelection(): void;
  /** Where the selection is, if there is one. */
  get selection(): Range | undefined;
  /** The selected text. A wrapped line is unbroken, and no line ends in blanks. */
  selectedText(): string | undefined;
  /** The text of a range, in the same form as {@link selectedText}. */
  textIn(range: Range): string;
  /** The hyperlink at a point, or the address written there. Check its scheme before you open it. */
  urlAt(point: Point): { address: string; range: Range } | undefined;
  /**
   * Finds text in the {@link lines}. A match can cross a wrap, but not the end of a line. It takes
   * in whole cells and is never empty. A `RegExp` sees each line without the blanks at its end,
   * and its flags `g` and `y` make no difference. The cost follows `lines` and `limit`. In a line
   * of more than 32,768 cells, a match that is longer than that may come in parts or be missed.
   */
  search(query: string | RegExp, options?: SearchOptions): Range[];

  /** The text, a line for each row, without trailing blanks. */
  exportText(options?: ExportOptions): string;
  /** A web page with the text in its colours, and the pictures. */
  exportHtml(options?: ExportOptions): string;
  /**
   * Escape sequences that rebuild the terminal in a new one with the same size and options, without
   * the pictures. They end with any sequence that the host has begun and not finished.
   */
  exportAnsi(options?: ExportOptions): OwnBytes;
  /** The whole terminal as bytes, for {@link Terminal.restore}. It can be taken in mid-sequence. */
  snapshot(): OwnBytes;

  /** Tells it how much time has passed, for the status line's clock and the screen saver. */
  passTime(milliseconds: number): void;
  /** The milliseconds until the clock or the screen saver changes what is shown, if either will. */
  get timeToNextChange(): number | undefined;
  /** Whether the screen saver, or after it the energy saver, is on. Draw a blank screen if so. */
  get saver(): 'screen' | 'energy' | undefined;
  /** Takes the last scroll that the host wanted drawn smoothly. Call it at the stop `scroll`. */
  takeSmoothScroll(): SmoothScroll | undefined;
}

/**
 * The key of a `keydown` or `keyup` event, for {@link Terminal.sendKey}. There is none for a dead
 * key, an unknown key or one that an input method takes: their text comes as an `input` event.
 */
export function keyFromDom(event: DomKeyEvent): KeyEvent | undefined;

/** Any typed array, `DataView` or buffer. The terminal copies what it needs during the call. */
export type Bytes = ArrayBufferView | ArrayBufferLike;

/** A `Uint8Array` with an `ArrayBuffer` of its own, in a form that every TypeScript 5 understands. */
type OwnBytes = ReturnType<Uint8Array['slice']>;

/** A colour as the number `0xRRGGBB`. */
export type Color = number;

export interface Size {
  cols: number;
  rows: number;
}

export interface PixelSize {
  width: number;
  height: number;
}

export interface PixelRect extends PixelSize {
  x: number;
  y: number;
}

/** A place on the screen. */
export interface Position {
  row: number;
  col: number;
}

/**
 * A cell of the text. A line keeps its number as it scrolls into the history. A resize, or a scroll
 * inside margins, gives lines other numbers.
 */
export interface Point {
  line: number;
  col: number;
}

/** The text from the cell `start` to just before `end`, in reading order. */
export interface Range {
  start: Point;
  end: Point;
}

/** The numbers from `start` to just before `end`. */
export interface Span {
  start: number;
  end: number;
}

/** The options that {@link Terminal.configure} can change. */
export interface Preferences {
  /** The size of a cell, for pictures, the mouse and the host's queries. It starts as 10 by 16. */
  cellSize?: PixelSize;
  /** The size of the display, for the host's queries. It starts as 1920 by 1080. */
  displaySize?: PixelSize;
  /** The limits of the history, which start as 10,000 lines and 64 MiB. Either may be `Infinity`. */
  history?: { lines: number; bytes?: number };
  /**
   * The theme, which the host can change and reset to this. What it leaves out has xterm's colours.
   * Without a theme, the `dec` profile has a VT525's colours instead.
   */
  palette?: Palette;
  /** The default cursor, which starts as a blinking block. */
  cursor?: { shape?: CursorShape; blinks?: boolean };
  /**
   * What the host may do. The `xterm` profile starts with `clipboard-write`, and the `dec` profile
   * with `screen-read`, `program-keys` and `printer`.
   */
  permissions?: { [name in Permission]?: boolean };
  /** Draws bold text of the colours 0 to 7 in the colours 8 to 15. Unless given, only `dec` does. */
  boldIsBright?: boolean;
  /** The characters that end a word, besides the blank. Unless given, a path or a URL is one word. */
  wordSeparators?: string;
}

/** How a terminal starts, and what a hard reset returns it to. */
export interface Options extends Preferences {
  /** 80 unless given. */
  cols?: number;
  /** 24 unless given. */
  rows?: number;
  /** `xterm`, the default, is for `TERM=xterm-256color`. `dec` is a plain VT520, for `TERM=vt520`. */
  profile?: 'xterm' | 'dec';
  /** Unless given, it is `utf-8` in the `xterm` profile and `8-bit` in the other. */
  encoding?: 'utf-8' | '8-bit';
  /** Turns on sixel and kitty pictures, and lets them take this many bytes. 64 MiB fit a 4K screen. */
  pictureQuota?: number;
  /** The most bytes in a control string, which is 8 MiB unless given. */
  stringLimit?: number;
  /** The row below the screen. It is `indicator` in the `dec` profile, and otherwise `none`. */
  statusLine?: 'none' | 'indicator' | 'hostWritable';
  /** How DECRQCRA sums the screen: as the hardware does, or only the characters. */
  checksum?: 'dec' | 'plain';
  /** The reply to ENQ, of at most 30 bytes. */
  answerback?: Bytes | string;
  /** What XTVERSION reports: printable ASCII, and at most 126 bytes together. */
  product?: { name: string; version: string };
  /** Gives two columns to the characters of ambiguous width, such as `§` and `→`. */
  ambiguousIsWide?: boolean;
  /** Scrolls the screen into the history when a program clears it. */
  clearSavesScreen?: boolean;
  /** Copies the gap that a tab has left as a tab, and not as spaces. */
  copyTabs?: boolean;
  /**
   * After a resize, counts a shell's moves up to its prompt in the rows that it remembers, so that
   * it erases no output. It is on unless set.
   */
  followRedraws?: boolean;
  /** While pictures are on, shows iTerm2's (OSC 1337) too. They are then no `unknownString` events. */
  iterm2Pictures?: boolean;
  /** Makes `notification` events of kitty's notifications (OSC 99), and answers their query. */
  kittyNotifications?: boolean;
  /** Reports the focus as soon as a program sets the mode `?1004`, as xterm.js does. */
  reportFocusAtOnce?: boolean;
  /** The states of {@link Terminal.mode | modes} at power-on. They win over the options above. */
  modes?: Record<string, boolean>;
  /** Modes that nothing can change, each with its state. They win over `modes`. */
  lockedModes?: Record<string, boolean>;
  /** The values of {@link Terminal.setting | settings} at power-on. They win over the options above. */
  settings?: Record<string, readonly number[]>;
}

/** The colours of the cursor and the selection follow those of the text, unless they are given. */
export interface Palette {
  /** The numbered colours from 0 on, at most 256. */
  colors?: readonly Color[];
  foreground?: Color;
  background?: Color;
  cursor?: Color;
  selectionForeground?: Color;
  selectionBackground?: Color;
}

/**
 * What the host may do only if you allow it, because it could type into the shell or leak data.
 *
 * - `title-report`: read back the title and the icon's name.
 * - `clipboard-read`, `clipboard-write`: ask for the clipboard, and set it, with OSC 52.
 * - `window-ops`: move, resize, raise and iconify the window.
 * - `screen-read`: read the screen back with DECRQCRA or MC 2.
 * - `program-keys`: program keys, the answerback and the unit ID, and read keys back.
 * - `printer`: print, which raises `print` events.
 * - `picture-files`: name a file or shared memory for a picture, which leads to the stop `picture`.
 */
export type Permission =
  | 'title-report'
  | 'clipboard-read'
  | 'clipboard-write'
  | 'window-ops'
  | 'screen-read'
  | 'program-keys'
  | 'printer'
  | 'picture-files';

/** A picture for which the terminal needs your help. It does no I/O, and decodes only PNG. */
export interface PictureRequest {
  /**
   * What `data` is. A host chooses the paths, so read only a regular file, and none under `/proc`,
   * `/sys` or `/dev`.
   *
   * - `file`: the path of a file to read.
   * - `temporaryFile`: one to read and then delete, but only if it is in a folder for temporary files
   *   and its path contains `tty-graphics-protocol`.
   * - `sharedMemory`: the name of a shared memory object to read and then unlink.
   * - `encoded`: a picture to decode, in a format such as JPEG or GIF.
   */
  source: 'file' | 'temporaryFile' | 'sharedMemory' | 'encoded';
  data: OwnBytes;
  /** Where to start reading. */
  offset: number;
  /** The most bytes to read, or the most that the pixels of one frame may take. */
  maxBytes: number;
}

export interface DecodedPicture {
  width: number;
  height: number;
  /** Each has four bytes a pixel, as in `ImageData`. Several loop for ever. */
  frames: readonly { rgba: Bytes; milliseconds?: number }[];
}

/** How far {@link Terminal.feedUntilStop} got. */
export interface Fed {
  /** How many bytes it took. It can be 0, as while a macro is played. */
  taken: number;
  /** Why it stopped, unless it only ran out of bytes. */
  stop: Stop | undefined;
}

/**
 * - `frameEnd`: the host has ended a synchronized frame, so the screen is whole.
 * - `event`: the last control raised an event. Other stops may have one too.
 * - `scroll`: the text has scrolled by a line, and the host wants that to be smooth.
 * - `work`: up to a few milliseconds of work have been done. Attend to the user if it is time.
 * - `picture`: the terminal has a {@link Terminal.pictureRequest}.
 */
export type Stop = 'frameEnd' | 'event' | 'scroll' | 'work' | 'picture';

/** Something that a frontend may want to act on. Any event can be ignored. */
export type TerminalEvent =
  /** BEL. The setting `DECSWBV` has its volume. */
  | { type: 'bell' }
  /** The user has typed near the right margin. The setting `DECSMBV` has the volume. */
  | { type: 'marginBell' }
  /** A key should click. The setting `DECSKCV` has the volume. */
  | { type: 'keyClick' }
  | { type: 'paletteChanged' }
  /** The host asks for its session to become the active one. */
  | { type: 'sessionEnabled' }
  /** Replies were dropped, because too many were waiting to be taken. */
  | { type: 'repliesDropped' }
  /** Events were dropped, because too many were waiting. Read the title and the size afresh. */
  | { type: 'eventsDropped' }
  | { type: 'title'; title: string }
  | { type: 'iconName'; name: string }
  | { type: 'workingDirectory'; url: string }
  /**
   * The host has resized the screen or the page, and this is the screen's size. Fit the window to it,
   * or undo it with `resize`. Then give the PTY the `pageSize`.
   */
  | { type: 'resized'; cols: number; rows: number }
  | { type: 'statusLine'; shown: boolean }
  | { type: 'pointerShape'; shape: string | undefined }
  | { type: 'setClipboard'; clipboard: 'standard' | 'primary'; text: string }
  /** Pass `request` to {@link Terminal.answerClipboard}. */
  | { type: 'readClipboard'; clipboard: 'standard' | 'primary'; request: number }
  | { type: 'notification'; title: string; body: string }
  | {
      type: 'progress';
      state: 'none' | 'running' | 'failed' | 'indeterminate' | 'paused';
      percent: number | undefined;
    }
  | { type: 'commandFinished'; command: string; exitStatus: number | undefined }
  /**
   * One that you {@link Terminal.watch | watch} is about to act. Each parameter is followed by its
   * sub-parameters, and an omitted one is 0. `data` is what follows the name in a string.
   */
  | { type: 'sequence'; name: string; parameters: number[][]; data: OwnBytes }
  /** DECPS. The volume is 0 to 7. The note is 1 for C5 to 25 for C7, or 0 for a rest. */
  | { type: 'sound'; volume: number; milliseconds: number; note: number }
  /** The keyboard's four lights, of which the lowest bit is the first. */
  | { type: 'leds'; leds: number }
  /** Bytes for the printer, which need not be UTF-8. One job may come as several events. */
  | { type: 'print'; data: Uint8Array }
  /** A control string that the terminal does not know. */
  | { type: 'unknownString'; kind: 'osc' | 'dcs' | 'apc'; body: Uint8Array; cursor: Position }
  /** What the host asks of the window, with the permission `window-ops`. */
  | { type: 'window'; action: 'raise' }
  | { type: 'window'; action: 'lower' }
  | { type: 'window'; action: 'refresh' }
  | { type: 'window'; action: 'iconify'; on: boolean }
  | { type: 'window'; action: 'fullscreen'; on: boolean }
  | { type: 'window'; action: 'move'; x: number; y: number }
  | { type: 'window'; action: 'maximize'; horizontally: boolean; vertically: boolean };

/** The modifiers that are held and the locks that are on. */
export interface Modifiers {
  shift?: boolean;
  alt?: boolean;
  ctrl?: boolean;
  /** The Windows or Command key. */
  super?: boolean;
  hyper?: boolean;
  /** Meta, where it is neither Alt nor Super. */
  meta?: boolean;
  capsLock?: boolean;
  numLock?: boolean;
}

/** A key. Without `text`, `shifted` and `baseLayout`, it types what it does on a US keyboard. */
export interface KeyEvent extends Modifiers {
  /**
   * What the key types without Shift, or its name: `Enter`, `Up`, `F5`, `KP7`, `LeftShift`,
   * `MediaPlay` and so on.
   */
  key: string;
  /** `press` unless given. Send the others too: the host gets those that it asked for. */
  action?: 'press' | 'repeat' | 'release';
  /** What the user's layout makes of the key, before Control or Alt change it. */
  text?: string;
  /** What the key types with Shift in that layout. */
  shifted?: string;
  /** The key that has this one's place on a US keyboard. */
  baseLayout?: string;
}

/** What {@link keyFromDom} reads of a `KeyboardEvent`. */
export interface DomKeyEvent {
  key: string;
  type?: string;
  code?: string;
  keyCode?: number;
  location?: number;
  repeat?: boolean;
  isComposing?: boolean;
  shiftKey?: boolean;
  altKey?: boolean;
  ctrlKey?: boolean;
  metaKey?: boolean;
  getModifierState?(name: string): boolean;
}

/**
 * What the mouse did, and where: in a cell, or in pixels from the corner of the first cell. A place
 * beyond the screen counts as its edge. A notch of a wheel is a press, which needs no release.
 */
export type MouseEvent = Modifiers &
  ({ action: 'press' | 'release'; button: MouseButton } | { action: 'move' }) &
  (Position | { x: number; y: number });

export type MouseButton =
  | 'left'
  | 'middle'
  | 'right'
  | 'back'
  | 'forward'
  | 'wheelUp'
  | 'wheelDown'
  | 'wheelLeft'
  | 'wheelRight';

/**
 * All that is needed to draw one moment, copied out of the terminal in one call. It never changes
 * and needs no freeing. Do not change it either, because frames share their rows and pictures.
 */
export interface Frame {
  /** The size of the screen, without the status line. */
  readonly size: Size;
  /** The rows from the top, and then the status line if there is one. */
  readonly rows: readonly Row[];
  /** The cursor, unless it is hidden or out of view. */
  readonly cursor: Cursor | undefined;
  /** The pictures, by rows from the top, and in each row from back to front. */
  readonly tiles: readonly Tile[];
  /** What differs from the last result of {@link Terminal.frame} or {@link Terminal.keptFrame}. */
  readonly damage: Damage;
  /** The colour of plain text. */
  readonly foreground: Color;
  /** The colour behind plain text, and of the border around the cells. */
  readonly background: Color;
  /** How to draw the digit zero, if the host has chosen that. */
  readonly zeroSymbol: 'oval' | 'slashed' | 'dotted' | undefined;
  /** The number of the line in the first row. */
  readonly top: number;
  /** How many rows the view is scrolled back. At 0 it follows the output. */
  readonly offset: number;
  /** All the lines that the terminal had, for a scroll bar. */
  readonly lines: Span;
}

/** How to turn your drawing of the last frame into this one: first move some rows, and then draw some. */
export interface Damage {
  /** Whether the size or the colours may have changed too. Then `rows` has every row. */
  readonly full: boolean;
  /** Copy `count` rows that start at `from`, to start at `to`. */
  readonly scroll:
    { readonly from: number; readonly to: number; readonly count: number } | undefined;
  /** The indexes of the rows to draw. They cover the cursor, the selection and pictures too. */
  readonly rows: readonly number[];
}

/**
 * A copy of a row. Its runs have the colours, and its columns say where each character goes. A
 * column outside the row is a `RangeError`. To post a row to a worker or write it as JSON, take
 * its {@link runs}, because its text is private data.
 */
export interface Row {
  /** How many columns it has: as many as the screen, or half as many if they are twice as wide. */
  readonly cols: number;
  /** The size of its characters. In all but `single`, each cell is twice as wide. */
  readonly lineSize: 'single' | 'doubleWidth' | 'doubleHeightTop' | 'doubleHeightBottom';
  /** Whether its text goes on in the next row. */
  readonly wrapped: boolean;
  /** Its text, without trailing blanks. */
  readonly text: string;
  /** The stretches that look alike, from left to right. Together they cover every column. */
  runs(): Run[];
  /**
   * The text of a cell: a character, with any accents and others that have joined it. It is empty in
   * the right half of a wide character. It is a space if the cell is erased, or only stands for a
   * part of a picture.
   */
  textAt(col: number): string;
  /** How many columns that text takes: 1, 2, or 0 in the right half of a wide character. */
  widthAt(col: number): number;
  /** The bitmap to draw in place of the text, if that is from a soft font. */
  glyphAt(col: number): SoftGlyph | undefined;
}

/** Neighbouring cells that look alike, as plain data. */
export interface Run {
  /** Its first column. */
  col: number;
  /** How many columns it takes. */
  cols: number;
  text: string;
  style: Style;
  /** The palette, reverse video, faint and invisible text and the selection are already applied. */
  foreground: Color;
  background: Color;
  underlineColor: Color;
  /** The address of its hyperlink. Check the scheme before you open it. */
  link: string | undefined;
}

export interface Style {
  readonly bold: boolean;
  readonly faint: boolean;
  readonly italic: boolean;
  readonly blink: boolean;
  readonly reverse: boolean;
  readonly invisible: boolean;
  readonly strikethrough: boolean;
  readonly overline: boolean;
  readonly underline: 'single' | 'double' | 'curly' | 'dotted' | 'dashed' | undefined;
  readonly selected: boolean;
}

export interface SoftGlyph {
  readonly width: number;
  readonly height: number;
  /** Whether it should fill the cell. Otherwise it is text, and wants space around it. */
  readonly fullCell: boolean;
  /** A byte for each pixel, row by row, which is 1 if the pixel is lit. */
  readonly pixels: Uint8Array;
}

export interface Cursor {
  readonly row: number;
  readonly col: number;
  /** The width of the cell that it is on: 1 or 2. */
  readonly width: number;
  readonly shape: CursorShape;
  readonly blinks: boolean;
  readonly color: Color;
  /** The colour for the character under a block. */
  readonly textColor: Color;
}

export type CursorShape = 'block' | 'underline' | 'bar';

/** The part of a picture in one row. Stretch `source` over `target`, clipped to the tile's cells. */
export interface Tile {
  readonly picture: Picture;
  readonly row: number;
  /** Its first column. Columns are those of the screen, also in a row of double size. */
  readonly col: number;
  /** How many columns it may paint. */
  readonly cols: number;
  /** Whether it goes under the backgrounds that are not the default, under the text or over it. */
  readonly layer: 'underBackground' | 'underText' | 'overText';
  /** In the pixels of the picture. */
  readonly source: PixelRect;
  /** In pixels from the top left of the screen, for cells of the `cellSize` that you have set. */
  readonly target: PixelRect;
}

/** Pixels that never change. Frames share this object for as long as the picture stays in view. */
export interface Picture {
  /** The terminal gives no other picture this number, so use it as the key of a texture. */
  readonly id: number;
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha for each pixel, as `ImageData` takes them. */
  readonly rgba: ReturnType<Uint8ClampedArray['slice']>;
}

/** Where {@link Terminal.scrollTo} can go. The prompts are known from a shell's OSC 133 marks. */
export type ScrollPlace = 'top' | 'bottom' | 'previousPrompt' | 'nextPrompt';

/** A scroll by one line. The text has already moved, so slide your drawing after it. */
export interface SmoothScroll {
  /** The rows and the columns of the screen that moved. */
  rows: Span;
  cols: Span;
  /** Whether the text moved up, as after a line feed. */
  up: boolean;
  /** How fast a VT520 would move it. */
  linesPerSecond: number;
}

export type SelectionKind = 'character' | 'word' | 'line' | 'block';

export type Side = 'left' | 'right';

export type Motion =
  | 'left'
  | 'right'
  | 'up'
  | 'down'
  | 'wordLeft'
  | 'wordRight'
  | 'lineStart'
  | 'lineEnd'
  | 'pageUp'
  | 'pageDown'
  | 'top'
  | 'bottom';

export interface SearchOptions {
  ignoreCase?: boolean;
  /** Finds only the matches that touch these lines. */
  lines?: Span;
  /** Gives the newest match first. */
  backward?: boolean;
  /** Stops after this many matches. */
  limit?: number;
}

export interface ExportOptions {
  /** Puts the history before the screen. */
  history?: boolean;
}

// Without this line, the names above that are not marked `export` would be exported too.
export {};
