// Keys, text and the mouse. The bytes are those of xterm's ctlseqs and of kitty's keyboard protocol.

import assert from 'node:assert/strict';
import test from 'node:test';

import { keyFromDom } from 'vt520';

import { fed } from './support.js';

const sent = (term) => new TextDecoder().decode(term.takeReplies());
const KITTY_ALL_KEYS = '\x1b[>15u';

function typed(setUp, key) {
  const term = fed(setUp);
  term.sendKey(key);
  return sent(term);
}

function typedInDom(setUp, { locks = [], ...event }) {
  return typed(
    setUp,
    keyFromDom({ type: 'keydown', getModifierState: (name) => locks.includes(name), ...event }),
  );
}

test('keys by name and as objects', () => {
  const keys = [
    ['', 'ctrl+c', '\x03'],
    ['', 'A', 'A'],
    ['', '+', '+'],
    ['', 'shift+F5', '\x1b[15;2~'],
    ['', { key: 'Up', ctrl: true, alt: true }, '\x1b[1;7A'],
    ['', { key: '-', alt: true }, '\x1b-'],
    ['', { key: '7', shift: true, text: '/' }, '/'],
    ['', { key: 'с', ctrl: true, baseLayout: 'c' }, '\x03'],
    ['\x1b=', { key: 'KP-' }, '\x1bOm'],
    [
      KITTY_ALL_KEYS,
      { key: 'Up', action: 'repeat', super: true, hyper: true, meta: true },
      '\x1b[1;57:2A',
    ],
    [KITTY_ALL_KEYS, { key: 'F13', capsLock: true, numLock: true }, '\x1b[57376;193u'],
    [KITTY_ALL_KEYS, { key: '7', shift: true, shifted: '/' }, '\x1b[55:47;2u'],
    [KITTY_ALL_KEYS, 'MediaPlay', '\x1b[57428u'],
  ];
  for (const [setUp, key, bytes] of keys)
    assert.equal(typed(setUp, key), bytes, JSON.stringify(key));
  assert.deepEqual(
    [fed('').sendKey('a'), fed('').sendKey({ key: 'a', action: 'release' })],
    [true, false],
  );
});

test('keys from the DOM', () => {
  const keys = [
    ['', { key: 'a', code: 'KeyA' }, 'a'],
    ['', { key: 'A', code: 'KeyA', locks: ['CapsLock'] }, 'A'],
    ['', { key: ' ', code: 'Space', ctrlKey: true }, '\0'],
    ['', { key: '_', code: 'Minus', ctrlKey: true, shiftKey: true }, '\x1f'],
    ['', { key: 'b', code: 'KeyB', altKey: true }, '\x1bb'],
    ['', { key: 'Tab', code: 'Tab', shiftKey: true }, '\x1b[Z'],
    ['', { key: 'ArrowLeft', code: 'ArrowLeft', ctrlKey: true }, '\x1b[1;5D'],
    ['', { key: 'F12', code: 'F12' }, '\x1b[24~'],
    // A Russian keyboard, a German one, and AltGr as Windows reports it.
    ['', { key: 'с', code: 'KeyC', ctrlKey: true }, '\x03'],
    ['', { key: '/', code: 'Digit7', shiftKey: true }, '/'],
    ['', { key: '@', code: 'KeyQ', ctrlKey: true, altKey: true, locks: ['AltGraph'] }, '@'],
    ['', { key: '7', code: 'Numpad7', location: 3, locks: ['NumLock'] }, '7'],
    ['\x1b=', { key: 'Enter', code: 'NumpadEnter', location: 3 }, '\x1bOM'],
    ['', { key: 'Clear', code: 'Numpad5', location: 3 }, '\x1b[E'],
    [KITTY_ALL_KEYS, { key: 'ArrowUp', code: 'Numpad8', location: 3 }, '\x1b[57419u'],
    [KITTY_ALL_KEYS, { key: '@', code: 'Digit2', shiftKey: true }, '\x1b[50:64;2u'],
    [KITTY_ALL_KEYS, { key: 'a', code: 'KeyA', metaKey: true, repeat: true }, '\x1b[97;9:2u'],
    [
      KITTY_ALL_KEYS,
      { key: 'Shift', code: 'ShiftRight', location: 2, shiftKey: true },
      '\x1b[57447;2u',
    ],
    [
      KITTY_ALL_KEYS,
      { type: 'keyup', key: 'Control', code: 'ControlLeft', location: 1 },
      '\x1b[57442;1:3u',
    ],
    [KITTY_ALL_KEYS, { key: 'AudioVolumeMute' }, '\x1b[57440u'],
  ];
  for (const [setUp, event, bytes] of keys)
    assert.equal(typedInDom(setUp, event), bytes, JSON.stringify(event));
});

test("a Mac's Option key types its character", (context) => {
  const before = Object.getOwnPropertyDescriptor(globalThis, 'navigator') ?? { value: undefined };
  context.after(() => Object.defineProperty(globalThis, 'navigator', before));
  Object.defineProperty(globalThis, 'navigator', {
    value: { platform: 'MacIntel' },
    configurable: true,
  });
  assert.equal(typedInDom('', { key: '@', code: 'KeyL', altKey: true }), '@');
  assert.equal(typedInDom('', { key: 'ArrowLeft', code: 'ArrowLeft', altKey: true }), '\x1b[1;3D');
});

test('the DOM has events that are no key', () => {
  const events = [
    { key: 'Dead' },
    { key: 'Unidentified' },
    { key: 'F36' },
    { key: 'a', isComposing: true },
    { key: 'Enter', keyCode: 229 },
  ];
  for (const event of events) assert.equal(keyFromDom(event), undefined);
  assert.throws(() => keyFromDom('a'), TypeError);
  assert.throws(() => fed('').sendKey(Object.create({ key: 'c', ctrlKey: true })), /keyFromDom/);
});

test('text, pastes and the focus', () => {
  const term = fed('\x1b[?2004;1004h');
  assert.deepEqual(
    [term.sendText('漢'), term.paste('a\x1b[201~\nb'), term.sendText('')],
    [true, true, false],
  );
  term.sendFocus(true);
  term.sendFocus(false);
  assert.equal(sent(term), '漢\x1b[200~a[201~\rb\x1b[201~\x1b[I\x1b[O');
});

test('the mouse is reported only to a host that listens', () => {
  const term = fed('');
  const click = { action: 'press', button: 'left', x: 25.5, y: 20 };
  assert.deepEqual([term.wantsMouse, term.sendMouse(click)], [false, false]);
  term.feed('\x1b[?1002;1006h');
  assert.deepEqual([term.wantsMouse, term.sendMouse(click)], [true, true]);
  term.sendMouse({ action: 'move', row: 2, col: -4 });
  term.sendMouse({ action: 'release', button: 'left', row: 2, col: 99, ctrl: true });
  term.sendMouse({ action: 'press', button: 'wheelDown', row: 0, col: 0 });
  assert.equal(sent(term), '\x1b[<0;3;2M\x1b[<32;1;3M\x1b[<16;20;3m\x1b[<65;1;1M');
});
