// Keys and the mouse as arguments for `src/input.rs`.

import * as check from './check.js';

const MODIFIERS = ['shift', 'alt', 'ctrl', 'super', 'hyper', 'meta', 'capsLock', 'numLock'];
const KEY_PROPERTIES = ['key', 'action', 'text', 'shifted', 'baseLayout', ...MODIFIERS];
const MOUSE_PROPERTIES = ['action', 'button', 'x', 'y', 'row', 'col', ...MODIFIERS];

/** @param {Record<string, unknown>} event */
function modifiers(event) {
  return MODIFIERS.map((name) => check.optionalFlag(event[name], name));
}

/** @param {unknown} value */
export function flattenKey(value) {
  const event = check.only(value, 'a key', KEY_PROPERTIES);
  // Its `key` would often pass for ours, and its modifiers would be lost.
  if ('ctrlKey' in event) throw new TypeError('a KeyboardEvent must go through keyFromDom');
  const key = check.text(event.key, 'key');
  // The module would read `ctrl+c` here as it does for a string. Only `KP+` and `KP-` have a sign.
  if (/[+-]./su.test(key)) throw new RangeError(`no key has the name '${key}'`);
  return [
    key,
    ...modifiers(event),
    check.optional(event.action, 'action', check.text) ?? 'press',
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
  if (isInPixels && (event.row !== undefined || event.col !== undefined))
    throw new TypeError('a mouse event has either x and y, or row and col');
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
