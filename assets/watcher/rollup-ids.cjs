// Reads the ids of Rollup's plugins, which Rolldown and Vite share.
'use strict';
const path = require('node:path');
const { failure, outcomeOf } = require('./log.cjs');

/**
 * @typedef {import('./log.cjs').Mode} Mode
 * @typedef {{id: string, external?: boolean | string, meta?: {'vite-alias'?: {noResolved?: boolean}}}} Resolved
 * @typedef {{message?: string, id?: string, exporter?: string, errors?: BuildError[]}} BuildError
 */

const COMMONJS_WRAPPER = /^\0(.*)\?commonjs-[\w-]+$/s;
const EMPTY_MODULE = /^\0?(__vite-browser-external$|node-resolve:empty\.js$|rolldown\/empty\.js)/;

/**
 * @param {Resolved} resolved
 * @returns {import('./log.cjs').Outcome}
 */
function outcomeOfResolved({ id, external }) {
  // With a name after it, Vite's stand-in is for a built-in module.
  if (external || id.endsWith('?commonjs-external') || id.startsWith('__vite-browser-external:')) return { external: true };
  if (EMPTY_MODULE.test(id.replace(COMMONJS_WRAPPER, '$1'))) return { empty: true };
  return outcomeOf(id.replace(COMMONJS_WRAPPER, '$1'));
}

/** The imports of one build. */
class Bundle {
  /**
   * Only the end of the build tells whether these failed: an import that nothing resolved, and a path with no file, which a plugin may load.
   * @type {{importer: string, specifier: string, mode: Mode, id?: string}[]}
   */
  unsettled = [];

  /** @param {import('./log.cjs').Build} build */
  constructor(build) {
    this.build = build;
  }

  /**
   * @param {string | undefined} importer
   * @param {string} specifier
   * @param {Mode} mode
   * @param {Resolved | null} resolved
   */
  note(importer, specifier, mode, resolved) {
    if (!importer) {
      this.build.entry(resolved?.id.replace(COMMONJS_WRAPPER, '$1').replace(/\?commonjs-entry$/, ''));
      return;
    }
    // No source file writes these.
    if (specifier.startsWith('\0') || COMMONJS_WRAPPER.test(importer)) return;
    const outcome = resolved && outcomeOfResolved(resolved);
    const mayBeMissing = outcome && 'virtual' in outcome && path.isAbsolute(resolved.id);
    if (outcome && !mayBeMissing) this.build.import(importer, specifier, mode, outcome);
    else this.unsettled.push({ importer, specifier, mode, id: resolved?.id });
  }

  /** @param {unknown} [error] What ended the build. */
  end(error) {
    const reported = /** @type {BuildError | undefined} */ (error);
    const messages = (reported?.errors ?? (reported ? [reported] : [])).map((each) => failure(each).failed);
    for (const { importer, specifier, mode, id } of this.unsettled.splice(0)) {
      const names = id ? [path.relative('.', id)] : [`"${specifier}"`, `'${specifier}'`];
      const failed = messages.find((message) => names.some((name) => message.includes(name)));
      if (failed) this.build.import(importer, specifier, mode, { failed });
      else if (!error) this.build.import(importer, specifier, mode, id ? { virtual: true } : { external: true });
    }
  }
}

module.exports = { Bundle, outcomeOfResolved };
