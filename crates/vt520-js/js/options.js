// Options as arguments for `src/options.rs`: each is its name, and then its values. They go in the
// order of the tables below, so the order of the user's properties never matters.

/** @import { Options, Preferences } from './index.js' */
/** @import { Argument } from './instance.js' */

import * as check from './check.js';

/** @typedef {(value: unknown, name: string) => Argument[]} Flatten */

const MAX_COLOR = 0xffffff;
const PALETTE_SLOTS = [
  'foreground',
  'background',
  'cursor',
  'selectionForeground',
  'selectionBackground',
];

/**
 * @param {(value: unknown, name: string) => Argument} checked
 * @returns {Flatten}
 */
function single(checked) {
  return (value, name) => [name, checked(value, name)];
}

/**
 * An option that is an object with any keys. It is repeated for each.
 *
 * @param {(value: unknown, name: string) => Argument | Argument[]} checked
 * @returns {Flatten}
 */
function table(checked) {
  return (value, name) =>
    given(check.object(value, name)).flatMap(([key, item]) =>
      [name, key, checked(item, `${name}.${key}`)].flat(),
    );
}

/** @param {Record<string, unknown>} object */
function given(object) {
  return Object.entries(object).filter(([, value]) => value !== undefined);
}

/** @type {Flatten} */
function pixelSize(value, name) {
  const { width, height } = check.object(value, name);
  return [
    name,
    check.integer(width, `${name}.width`, 1),
    check.integer(height, `${name}.height`, 1),
  ];
}

/** @type {Record<keyof Preferences, Flatten>} */
const PREFERENCES = {
  boldIsBright: single(check.flag),
  wordSeparators: single(check.text),
  permissions: table(check.flag),
  cellSize: pixelSize,
  displaySize: pixelSize,
  history(value, name) {
    const { lines, bytes } = check.only(value, name, ['lines', 'bytes']);
    return [
      name,
      check.limit(lines, `${name}.lines`),
      check.optional(bytes, `${name}.bytes`, check.limit),
    ];
  },
  cursor(value, name) {
    const { shape = 'block', blinks = true } = check.only(value, name, ['shape', 'blinks']);
    return [name, check.text(shape, `${name}.shape`), check.flag(blinks, `${name}.blinks`)];
  },
  palette(value, name) {
    const { colors = [], ...slots } = check.only(value, name, ['colors', ...PALETTE_SLOTS]);
    const indexed = check.integers(colors, `${name}.colors`, MAX_COLOR);
    check.integer(indexed[0], `${name}.colors.length`, 0, 256);
    const named = given(slots).map(([slot, color]) => [
      slot,
      check.integer(color, `${name}.${slot}`, 0, MAX_COLOR),
    ]);
    return [name, ...indexed, named.length, ...named.flat()];
  },
};

/** @type {Record<Exclude<keyof Options, keyof Preferences | 'cols' | 'rows'>, Flatten>} */
const START_OPTIONS = {
  profile: single(check.text),
  encoding: single(check.text),
  checksum: single(check.text),
  statusLine: single(check.text),
  pictureQuota: single(check.integer),
  stringLimit: single(check.integer),
  answerback: single(check.data),
  ambiguousIsWide: single(check.flag),
  clearSavesScreen: single(check.flag),
  copyTabs: single(check.flag),
  followRedraws: single(check.flag),
  iterm2Pictures: single(check.flag),
  kittyNotifications: single(check.flag),
  reportFocusAtOnce: single(check.flag),
  product(value, name) {
    const product = check.only(value, name, ['name', 'version']);
    return [
      name,
      check.text(product.name, `${name}.name`),
      check.text(product.version, `${name}.version`),
    ];
  },
  // These come last, so that they win over the options that set the same thing.
  modes: table(check.flag),
  lockedModes: table(check.flag),
  settings: table((value, name) => check.integers(value, name, 0xffff)),
};

/**
 * @param {Record<string, unknown>} values
 * @param {Record<string, Flatten>} known
 */
function flatten(values, known) {
  return Object.entries(known).flatMap(([name, flattenOne]) => {
    const value = values[name];
    return value === undefined ? [] : flattenOne(value, name);
  });
}

/** @param {unknown} value */
export function flattenOptions(value) {
  const names = ['cols', 'rows', ...Object.keys(PREFERENCES), ...Object.keys(START_OPTIONS)];
  const options = check.only(value, 'options', names);
  const { cols = 80, rows = 24 } = options;
  return [
    check.integer(cols, 'cols'),
    check.integer(rows, 'rows'),
    ...flatten(options, PREFERENCES),
    undefined, // This ends the preferences.
    ...flatten(options, START_OPTIONS),
  ];
}

/** @param {unknown} value */
export function flattenPreferences(value) {
  return flatten(check.only(value, 'preferences', Object.keys(PREFERENCES)), PREFERENCES);
}
