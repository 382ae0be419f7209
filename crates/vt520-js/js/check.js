// Checking the user's values, and flattening them into arguments for the module. A wrong type is a
// TypeError, and a wrong value of the right type a RangeError. The module itself checks names.

/** The most that the module's `usize` holds. */
export const MAX_COUNT = 2 ** 32 - 1;

const encoder = new TextEncoder();

/**
 * @param {unknown} value
 * @param {string} name
 * @param {string} expected
 */
function wrongType(value, name, expected) {
  return new TypeError(
    `${name} must be ${expected}, not ${value === null ? 'null' : typeof value}`,
  );
}

/**
 * @param {unknown} value
 * @param {string} name
 */
export function finite(value, name) {
  if (typeof value !== 'number') throw wrongType(value, name, 'a number');
  if (!Number.isFinite(value)) throw new RangeError(`${name} must be finite, not ${value}`);
  return value;
}

/**
 * @param {unknown} value
 * @param {string} name
 */
export function integer(value, name, min = 0, max = MAX_COUNT) {
  const number = finite(value, name);
  if (Number.isInteger(number) && number >= min && number <= max) return number;
  throw new RangeError(`${name} must be an integer from ${min} to ${max}, not ${number}`);
}

/**
 * A count that may be `Infinity`.
 *
 * @param {unknown} value
 * @param {string} name
 */
export function limit(value, name) {
  return value === Infinity ? MAX_COUNT : integer(value, name);
}

/**
 * @param {unknown} value
 * @param {string} name
 */
export function line(value, name) {
  return integer(value, name, 0, Number.MAX_SAFE_INTEGER);
}

/**
 * @param {unknown} value
 * @param {string} name
 */
export function flag(value, name) {
  if (typeof value !== 'boolean') throw wrongType(value, name, 'a boolean');
  return value;
}

/**
 * A flag that is false unless it is given.
 *
 * @param {unknown} value
 * @param {string} name
 */
export function optionalFlag(value, name) {
  return value !== undefined && flag(value, name);
}

/**
 * @param {unknown} value
 * @param {string} name
 */
export function text(value, name) {
  if (typeof value !== 'string') throw wrongType(value, name, 'a string');
  return value;
}

/**
 * @param {unknown} value
 * @param {string} name
 * @returns {Record<string, unknown>}
 */
export function object(value, name) {
  if (typeof value !== 'object' || value === null) throw wrongType(value, name, 'an object');
  return /** @type {Record<string, unknown>} */ (value);
}

/**
 * An object with no other properties than these, so that a misspelt option does not pass in silence.
 *
 * @param {unknown} value
 * @param {string} name
 * @param {string[]} keys
 */
export function only(value, name, keys) {
  const checked = object(value, name);
  const unknown = Object.keys(checked).find((key) => !keys.includes(key));
  if (unknown !== undefined) throw new TypeError(`${name} cannot have '${unknown}'`);
  return checked;
}

/**
 * An array of integers, as its length and its items.
 *
 * @param {unknown} value
 * @param {string} name
 * @param {number} max
 */
export function integers(value, name, max) {
  if (!Array.isArray(value)) throw wrongType(value, name, 'an array');
  const items = Array.from(value, (item, index) => integer(item, `${name}[${index}]`, 0, max));
  return [items.length, ...items];
}

/**
 * @param {unknown} value
 * @param {string} name
 * @returns {Uint8Array}
 */
export function bytes(value, name) {
  // These tests also hold for a value from another realm, which `instanceof` would refuse.
  if (ArrayBuffer.isView(value))
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  if (/ArrayBuffer]$/.test(Object.prototype.toString.call(value))) {
    return new Uint8Array(/** @type {ArrayBuffer} */ (value));
  }
  throw wrongType(value, name, 'bytes');
}

/**
 * Bytes, or a string as UTF-8.
 *
 * @param {unknown} value
 * @param {string} name
 */
export function data(value, name) {
  return typeof value === 'string' ? encoder.encode(value) : bytes(value, name);
}

/**
 * @template T
 * @param {unknown} value
 * @param {string} name
 * @param {(value: unknown, name: string) => T} check
 */
export function optional(value, name, check) {
  return value === undefined ? undefined : check(value, name);
}

/**
 * @param {unknown} value
 * @param {string} name
 */
export function point(value, name) {
  const checked = object(value, name);
  return [line(checked.line, `${name}.line`), integer(checked.col, `${name}.col`)];
}

/**
 * @param {unknown} value
 * @param {string} name
 */
export function range(value, name) {
  const checked = object(value, name);
  const [start, end] = [point(checked.start, `${name}.start`), point(checked.end, `${name}.end`)];
  if ((end[0] - start[0] || end[1] - start[1]) < 0) throw backward(name);
  return [...start, ...end];
}

/**
 * A span of lines.
 *
 * @param {unknown} value
 * @param {string} name
 */
export function lines(value, name) {
  const checked = object(value, name);
  const [start, end] = [line(checked.start, `${name}.start`), line(checked.end, `${name}.end`)];
  if (end < start) throw backward(name);
  return { start, end };
}

/** @param {string} name */
function backward(name) {
  return new RangeError(`${name}.end must not be before ${name}.start`);
}

/**
 * A coordinate of the mouse, which may have a fraction and may be beyond the screen.
 *
 * @param {unknown} value
 * @param {string} name
 */
export function coordinate(value, name) {
  return Math.min(Math.max(Math.floor(finite(value, name)), 0), 2 ** 30);
}
