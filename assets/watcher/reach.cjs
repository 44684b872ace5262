// Keeps a tool's own modules out of the log: an installed file's imports count only once a file of the project leads to it.
'use strict';

/**
 * @typedef {import('./log.cjs').Build} Build
 * @typedef {import('./log.cjs').Outcome} Outcome
 * @typedef {{specifier: string, mode: import('./log.cjs').Mode, outcome: () => Outcome}} Import
 */

/**
 * @param {string} file
 * @returns {boolean}
 */
function isOwn(file) {
  // Vite runs its configuration from a copy that it deletes at once.
  return !/[\\/]node_modules[\\/]|\.timestamp-\d+[-\w]*\.mjs$/.test(file);
}

class Reach {
  /** @type {Set<string>} */
  reached = new Set();
  /**
   * A tool may load a package before the project does, and a module runs only once.
   * @type {Map<string, Import[]>}
   */
  waiting = new Map();

  /**
   * @param {() => Build} build
   * @param {(file: string) => void} [onReached]
   */
  constructor(build, onReached) {
    this.build = build;
    this.onReached = onReached;
  }

  /**
   * @param {string} file
   * @returns {boolean}
   */
  has(file) {
    return this.reached.has(file) || isOwn(file);
  }

  /** @param {string} file */
  add(file) {
    if (this.has(file)) return;
    this.reached.add(file);
    this.onReached?.(file);
    const imports = this.waiting.get(file) ?? [];
    this.waiting.delete(file);
    for (const waiting of imports) this.import(file, waiting);
  }

  /**
   * @param {string} from
   * @param {Import} imported
   */
  import(from, imported) {
    if (!this.has(from)) {
      const imports = this.waiting.get(from) ?? [];
      if (!imports.some(({ specifier, mode }) => specifier === imported.specifier && mode === imported.mode)) imports.push(imported);
      this.waiting.set(from, imports);
      return;
    }
    const outcome = imported.outcome();
    this.build().import(from, imported.specifier, imported.mode, outcome);
    if ('to' in outcome) this.add(outcome.to);
  }
}

module.exports = { Reach, isOwn };
