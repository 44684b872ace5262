// Looks at an engine's calls without changing them. No fault of the watcher's gets past these functions.
'use strict';

/**
 * @template T
 * @param {() => T} action
 * @returns {T | undefined} Nothing, if the action throws.
 */
function safely(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/**
 * @template Result
 * @typedef {{done?: (result: Awaited<Result>) => void, failed?: (error: unknown) => void}} Listener
 */

/**
 * The caller gets the very promise that the original returns, so the order of an engine's work stays as it is.
 * @template Self
 * @template {unknown[]} Args
 * @template Result
 * @param {(this: Self, ...args: Args) => Result} original
 * @param {(self: Self, ...args: Args) => Listener<Result> | void} onCall
 * @returns {(this: Self, ...args: Args) => Result}
 */
function spy(original, onCall) {
  return function (...args) {
    const listener = safely(() => onCall(this, ...args));
    if (!listener) return original.apply(this, args);
    let result;
    try {
      result = original.apply(this, args);
    } catch (error) {
      safely(() => listener.failed?.(error));
      throw error;
    }
    if (result instanceof Promise) {
      result.then((value) => safely(() => listener.done?.(value)), (error) => safely(() => listener.failed?.(error)));
    } else {
      safely(() => listener.done?.(/** @type {Awaited<Result>} */ (result)));
    }
    return result;
  };
}

module.exports = { safely, spy };
