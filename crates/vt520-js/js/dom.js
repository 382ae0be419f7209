// Turning a browser's key events into the terminal's.

/** @import { DomKeyEvent, KeyEvent } from './index.js' */

/** The keys that have the same name in the DOM. */
const SAME_NAME = new RegExp(
  '^(Enter|Tab|Backspace|Escape|Home|End|PageUp|PageDown|Insert|Delete|Find|Select|Help|CapsLock|NumLock|ScrollLock|' +
    'PrintScreen|Pause|F([1-9]|[12][0-9]|3[0-5])|AudioVolume(Down|Up|Mute)|' +
    'Media(Play|Pause|PlayPause|Stop|FastForward|Rewind|TrackNext|TrackPrevious|Record))$',
);

const RENAMED = new Map([
  ['ArrowUp', 'Up'],
  ['ArrowDown', 'Down'],
  ['ArrowLeft', 'Left'],
  ['ArrowRight', 'Right'],
  ['ContextMenu', 'Menu'],
  ['Execute', 'Do'],
  ['AltGraph', 'Level3Shift'],
]);

/** The keys that come as a left one and a right one. The DOM's Meta is the Windows or Command key. */
const PAIRS = new Map([
  ['Shift', 'Shift'],
  ['Control', 'Control'],
  ['Alt', 'Alt'],
  ['Meta', 'Super'],
  ['Super', 'Super'],
  ['Hyper', 'Hyper'],
]);

/** What the keys of a US keyboard type, by their `code`, apart from the letters and the digits. */
const US_SIGNS = new Map([
  ['Backquote', '`'],
  ['Minus', '-'],
  ['Equal', '='],
  ['BracketLeft', '['],
  ['BracketRight', ']'],
  ['Backslash', '\\'],
  ['Semicolon', ';'],
  ['Quote', "'"],
  ['Comma', ','],
  ['Period', '.'],
  ['Slash', '/'],
  ['Space', ' '],
]);
const US_UNSHIFTED = "`1234567890-=[]\\;',./";
const US_SHIFTED = '~!@#$%^&*()_+{}|:"<>?';

const KEYPAD = /^([0-9.,+*/=-]|Enter|Up|Down|Left|Right|Home|End|PageUp|PageDown|Insert|Delete)$/;
const LOCATION_RIGHT = 2;
const LOCATION_KEYPAD = 3;
/** The `keyCode` of a key that an input method has taken. */
const COMPOSING = 229;

/**
 * @param {DomKeyEvent} event
 * @returns {KeyEvent | undefined}
 */
export function keyFromDom(event) {
  if (typeof event?.key !== 'string') throw new TypeError('keyFromDom needs a KeyboardEvent');
  if (event.isComposing || event.keyCode === COMPOSING) return undefined;
  const isOn = (/** @type {string} */ name) => event.getModifierState?.(name) ?? false;
  const isCharacter = /^.$/su.test(event.key);
  const baseLayout =
    /^(?:Key|Digit)(.)$/.exec(event.code ?? '')?.[1].toLowerCase() ??
    US_SIGNS.get(event.code ?? '');
  // AltGr only chooses the character, but Windows may report it as Control with Alt too.
  const isAltGr = isCharacter && isOn('AltGraph');
  // So does a Mac's Option key, which many layouts need for signs such as `@`.
  const isOption =
    isCharacter && event.altKey === true && !event.ctrlKey && isMac() && event.key !== baseLayout;
  /** @type {Omit<KeyEvent, 'key'>} */
  const state = {
    action: event.type === 'keyup' ? 'release' : event.repeat ? 'repeat' : 'press',
    shift: event.shiftKey === true,
    alt: event.altKey === true && !(isAltGr && event.ctrlKey) && !isOption,
    ctrl: event.ctrlKey === true && !(isAltGr && event.altKey),
    super: event.metaKey === true,
    capsLock: isOn('CapsLock'),
    numLock: isOn('NumLock'),
  };
  const name = nameOf(event, isCharacter);
  if (name !== undefined) return { key: name, ...state, ...(isCharacter && { text: event.key }) };
  if (!isCharacter) return undefined;
  const key = unshifted(event.key, baseLayout, event.shiftKey === true);
  // Caps Lock changes only letters, so any other sign is what the key types with Shift.
  const isShiftedSign =
    event.shiftKey === true && event.key.toLowerCase() === event.key.toUpperCase();
  return {
    key,
    ...state,
    text: event.key,
    ...(isShiftedSign && { shifted: event.key }),
    ...(baseLayout && { baseLayout }),
  };
}

function isMac() {
  return /^(Mac|iP)/.test(globalThis.navigator?.platform ?? '');
}

/**
 * The name of a key, unless it is a character of the main block or is unknown.
 *
 * @param {DomKeyEvent} event
 * @param {boolean} isCharacter
 */
function nameOf({ key, code, location }, isCharacter) {
  const name = RENAMED.get(key) ?? (SAME_NAME.test(key) ? key : undefined);
  if (location === LOCATION_KEYPAD) {
    if (KEYPAD.test(name ?? key)) return `KP${name ?? key}`;
    if (code === 'Numpad5' && !isCharacter) return 'KPBegin';
  }
  const pair = PAIRS.get(key);
  return pair ? `${location === LOCATION_RIGHT ? 'Right' : 'Left'}${pair}` : name;
}

/**
 * What a key types without Shift. The DOM does not tell. If the key typed what it does on a US
 * keyboard, that keyboard has the answer. Otherwise the typed character must stand for the key.
 *
 * @param {string} typed
 * @param {string | undefined} baseLayout
 * @param {boolean} shift
 */
function unshifted(typed, baseLayout, shift) {
  if (shift && baseLayout && US_SHIFTED[US_UNSHIFTED.indexOf(baseLayout)] === typed)
    return baseLayout;
  // The small form of a few letters is two characters, such as that of the Turkish dotted I.
  return [...typed.toLowerCase()][0];
}
