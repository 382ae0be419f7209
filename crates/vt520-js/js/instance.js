// The WebAssembly instance, and how values cross into and out of it. `src/take.rs` and `src/give.rs`
// are the other side.

/** @typedef {number | boolean | string | Uint8Array | undefined} Argument */

const encoder = new TextEncoder();
// A byte order mark is text like any other, which this option keeps.
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const wideDecoder = new TextDecoder('utf-16le', { ignoreBOM: true });

/** @type {WebAssembly.Module} */
let compiled;
/** @type {Instance} */
let shared;

/** All terminals of a thread share one instance, since an engine allows only so many memories. */
export class Instance {
  /** Whether a call was cut short. That may have left the memory in any state. */
  isBroken = false;
  /** @type {Map<string, (address: number) => void>} */
  #functions = new Map();
  /** @type {WebAssembly.Memory | undefined} */
  #memory;
  #view = new Uint8Array();
  /** @type {Argument[]} */
  #arguments = [];
  #next = 0;
  /** @type {unknown[]} */
  #stack = [];
  #isRefused = false;
  /** @type {Map<number, string[]>} The keys of objects, by the address and length of their list. */
  #keys = new Map();

  imports = {
    take: {
      scalar: () => Number(this.#arguments[this.#next++]),
      present: () => {
        const isPresent = this.#arguments[this.#next] !== undefined;
        if (!isPresent) this.#next++;
        return isPresent;
      },
      length: () => {
        const value = this.#arguments[this.#next];
        const bytes = typeof value === 'string' ? encoder.encode(value) : value;
        this.#arguments[this.#next] = bytes;
        return /** @type {Uint8Array} */ (bytes).length;
      },
      copy: (/** @type {number} */ to, /** @type {number} */ length) => {
        const bytes = /** @type {Uint8Array} */ (this.#arguments[this.#next++]);
        if (length !== 0) this.#bytes(to, length).set(bytes);
      },
    },
    give: {
      nothing: () => this.#stack.push(undefined),
      flag: (/** @type {number} */ flag) => this.#stack.push(flag !== 0),
      number: (/** @type {number} */ number) => this.#stack.push(number),
      text: (/** @type {number} */ start, /** @type {number} */ length) =>
        this.#stack.push(decoder.decode(this.#bytes(start, length))),
      utf16: (/** @type {number} */ start, /** @type {number} */ length) =>
        this.#stack.push(length === 0 ? '' : wideDecoder.decode(this.#bytes(start, length))),
      bytes: (/** @type {number} */ start, /** @type {number} */ length) =>
        this.#stack.push(this.#bytes(start, length).slice()),
      list: (/** @type {number} */ count) =>
        this.#stack.push(this.#stack.splice(this.#stack.length - count)),
      object: (/** @type {number} */ start, /** @type {number} */ length) =>
        this.#stack.push(this.#gather(this.#keysAt(start, length))),
      refusal: () => (this.#isRefused = true),
    },
  };

  /** @param {WebAssembly.Instance} instance One that was made with this object's `imports`. */
  attach({ exports }) {
    for (const [name, value] of Object.entries(exports)) {
      if (value instanceof WebAssembly.Memory) this.#memory = value;
      else
        this.#functions.set(
          name.replace('vt520_', ''),
          /** @type {(address: number) => void} */ (value),
        );
    }
    return this;
  }

  /**
   * Calls a function of the module. None of the user's code runs before it returns.
   *
   * @param {string} name
   * @param {number} address The terminal's, if the function takes one.
   * @param {Argument[]} values
   * @returns {any}
   */
  call(name, address, values) {
    if (this.isBroken)
      throw new Error('the terminal was lost when its WebAssembly instance failed');
    this.#arguments = values;
    this.#next = 0;
    this.#isRefused = false;
    try {
      /** @type {(address: number) => void} */ (this.#functions.get(name))(address);
    } catch (cause) {
      this.isBroken = true;
      throw new Error('the WebAssembly instance failed, most likely for lack of memory', { cause });
    } finally {
      this.#arguments = [];
    }
    const result = this.#stack.pop();
    if (this.#isRefused) throw new RangeError(String(result));
    return result;
  }

  /**
   * @param {number} start
   * @param {number} length
   */
  #bytes(start, length) {
    // A view becomes empty when the memory grows.
    if (this.#view.length === 0)
      this.#view = new Uint8Array(/** @type {WebAssembly.Memory} */ (this.#memory).buffer);
    // WebAssembly passes an address above 2 GiB as a negative number.
    return this.#view.subarray(start >>> 0, (start >>> 0) + (length >>> 0));
  }

  /**
   * @param {number} start
   * @param {number} length
   */
  #keysAt(start, length) {
    // The linker may put two lists at one address, if one starts with the other.
    const id = start * 256 + length;
    let keys = this.#keys.get(id);
    if (!keys)
      this.#keys.set(id, (keys = decoder.decode(this.#bytes(start, length - 1)).split(' ')));
    return keys;
  }

  /** @param {string[]} keys */
  #gather(keys) {
    /** @type {Record<string, unknown>} */
    const object = {};
    const first = this.#stack.length - keys.length;
    for (let index = 0; index < keys.length; index++)
      object[keys[index]] = this.#stack[first + index];
    this.#stack.length = first;
    return object;
  }
}

/** @param {WebAssembly.Module} module */
export function start(module) {
  const instance = new Instance();
  [compiled, shared] = [
    module,
    instance.attach(new WebAssembly.Instance(module, instance.imports)),
  ];
}

/**
 * Like `start`, for browsers that do not let a page wait for it.
 *
 * @param {WebAssembly.Module} module
 */
export async function startLater(module) {
  const instance = new Instance();
  [compiled, shared] = [
    module,
    instance.attach(await WebAssembly.instantiate(module, instance.imports)),
  ];
}

/** The instance for a new terminal. */
export function workingInstance() {
  if (shared.isBroken) start(compiled);
  return shared;
}
