// Keys and the mouse as arguments for `src/input.rs`.

import * as check from './check.js';

const MODIFIERS = ['shift', 'alt', 'ctrl', 'super', 'hyper', 'meta', 'capsLock', 'numLock'];
const KEY_PROPERTIES = ['key', 'action', 'text', 'shifted', 'baseLayout', ...MODIFIERS];
const MOUSE_PROPERTIES = ['action', 'button', 'x', 'y', 'row', 'col', ...MODIFIERS];

/** @param {Record<string, unknown>} event */
function modifiers(event) {
  return MODIFIERS.map((name) => check.flag(event[name] ?? false, name));
}

/** @param {unknown} value */
export function flattenKey(value) {
  const event = check.only(value, 'a key', KEY_PROPERTIES);
  // Its `key` would often pass for ours, and its modifiers would be lost.
  if ('ctrlKey' in event) throw new TypeError('a KeyboardEvent must go through keyFromDom');
  return [
    check.text(event.key, 'key'),
    ...modifiers(event),
    check.text(event.action ?? 'press', 'action'),
    ...['text', 'shifted', 'baseLayout'].map((name) =>
      check.optional(event[name], name, check.text),
    ),
  ];
}

/** @param {unknown} value */
export function flattenMouse(value) {
  const event = check.only(value, 'a mouse event', MOUSE_PROPERTIES);
  const action = check.text(event.action, 'action');
  const hasButton = action === 'press' || action === 'release';
  const isInPixels = event.x !== undefined || event.y !== undefined;
  return [
    ...modifiers(event),
    action,
    ...(hasButton ? [check.text(event.button, 'button')] : []),
    isInPixels,
    ...(isInPixels ? ['x', 'y'] : ['row', 'col']).map((name) =>
      check.coordinate(event[name], name),
    ),
  ];
}
