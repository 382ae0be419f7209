// The keyboard: a key is one of the page's shortcuts, or the browser's, or the terminal's.

/** @import { KeyEvent, Terminal } from 'vt520' */

import { keyFromDom } from 'vt520';

/** The browser answers these with a `paste` event. */
const PASTE_KEYS = ['ctrl+shift+v', 'shift+Insert'];

/**
 * A key as a shortcut names it. One of another script counts as the US key in its place.
 *
 * @param {KeyEvent} key
 */
function nameOf({ key, baseLayout, ctrl, alt, shift }) {
  return `${ctrl ? 'ctrl+' : ''}${alt ? 'alt+' : ''}${shift ? 'shift+' : ''}${key > '~' ? baseLayout : key}`;
}

/**
 * @param {Terminal} term
 * @param {HTMLTextAreaElement} typing
 * @param {() => void} update
 * @param {() => void} openFind
 */
export function attachKeyboard(term, typing, update, openFind) {
  /** @type {Map<string, KeyEvent>} The keys whose press the terminal got. It gets no other release. */
  const down = new Map();
  const page = () => Math.max(term.size.rows - 1, 1);
  const copy = () => {
    const text = term.selectedText();
    if (text) navigator.clipboard.writeText(text).catch(console.error);
  };
  /** @type {Record<string, () => void>} */
  const always = { 'ctrl+shift+c': copy, 'ctrl+shift+f': openFind };
  /** @type {Record<string, () => void>} With no history to scroll, these keys are the program's. */
  const scrolling = {
    'shift+PageUp': () => term.scrollBy(-page()),
    'shift+PageDown': () => term.scrollBy(page()),
    'shift+Home': () => term.scrollTo('top'),
    'shift+End': () => term.scrollTo('bottom'),
    'ctrl+shift+Up': () => term.scrollTo('previousPrompt'),
    'ctrl+shift+Down': () => term.scrollTo('nextPrompt'),
  };

  /** @param {boolean} hasTyped */
  function follow(hasTyped) {
    if (hasTyped) {
      term.scrollTo('bottom');
      term.clearSelection();
    }
    update();
  }

  typing.addEventListener('keydown', (event) => {
    const key = keyFromDom(event);
    if (key?.super && key.key === 'c') copy();
    // A Mac's shortcuts use the Command key.
    if (!key || key.super || PASTE_KEYS.includes(nameOf(key))) return;
    event.preventDefault();
    const hasHistory = term.lines.end - term.lines.start > term.size.rows;
    const shortcut = always[nameOf(key)] ?? (hasHistory ? scrolling[nameOf(key)] : undefined);
    if (shortcut) {
      shortcut();
      update();
    } else {
      down.set(event.code, key);
      follow(term.sendKey(key) && !/^(Left|Right|Level3)./.test(key.key));
    }
  });
  typing.addEventListener('keyup', (event) => {
    const [key, pressed] = [keyFromDom(event), down.get(event.code)];
    down.delete(event.code);
    // Shift may have come up first, and the key must still have the name that it went down with.
    if (key && pressed) term.sendKey({ ...key, key: pressed.key });
    update();
  });

  // Text with no key of its own arrives in the element: from dead keys, input methods and phones.
  function sendTyped() {
    const text = typing.value;
    typing.value = '';
    typing.classList.remove('composing');
    if (text) follow(term.sendText(text));
  }
  typing.addEventListener('compositionstart', () => typing.classList.add('composing'));
  typing.addEventListener('compositionend', sendTyped);
  typing.addEventListener(
    'input',
    (event) => /** @type {InputEvent} */ (event).isComposing || sendTyped(),
  );
  typing.addEventListener('paste', (event) => {
    event.preventDefault();
    follow(term.paste(event.clipboardData?.getData('text/plain') ?? ''));
  });
  for (const type of ['focus', 'blur']) {
    typing.addEventListener(type, () => {
      term.sendFocus(type === 'focus');
      update();
    });
  }
}
