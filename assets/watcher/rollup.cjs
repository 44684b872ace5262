// Rollup. It gets no plugin: the watcher listens to the module loader.
'use strict';
const { Build, failure, unwatched } = require('./log.cjs');
const { Bundle } = require('./rollup-ids.cjs');
const { spy } = require('./spy.cjs');
const { describeViteBuild, isHousekeeping } = require('./vite.cjs');

/**
 * @typedef {import('./rollup-ids.cjs').Resolved} Resolved
 * @typedef {import('./spy.cjs').Listener<Promise<Resolved | null>>} Listener
 * @typedef {{'node-resolve'?: {isRequire?: boolean}}} Custom
 * @typedef {object} ModuleLoader
 * @property {(specifier: string, importer?: string, custom?: Custom, ...rest: unknown[]) => Promise<Resolved | null>} resolveId
 * @property {(id: string, isEntry: boolean, importer?: string) => Promise<{id: string}>} [loadEntryModule]
 * @typedef {{moduleLoader: ModuleLoader, options?: {plugins: import('./vite.cjs').Plugin[]}, build: () => Promise<void>}} Graph
 */

/**
 * @param {ModuleLoader} loader
 * @param {Bundle} bundle
 */
function watchLoader(loader, bundle) {
  /** @type {(self: ModuleLoader, ...args: Parameters<ModuleLoader['resolveId']>) => Listener | undefined} */
  const onResolve = (_, specifier, importer, custom, ...rest) => {
    // A plugin that asks on, as for an alias, lists the plugins to skip. The CommonJS plugin asks afresh for each require.
    if (!importer || rest.some((argument) => Array.isArray(argument) && argument.length > 0)) return undefined;
    const mode = custom?.['node-resolve']?.isRequire ? 'require' : 'import';
    return {
      /** @param {Resolved | null} resolved */
      done(resolved) {
        bundle.note(importer, specifier, mode, resolved);
      },
      /** @param {unknown} error */
      failed(error) {
        bundle.build.import(importer, specifier, mode, failure(error));
      },
    };
  };
  loader.resolveId = spy(loader.resolveId, onResolve);
  loader.loadEntryModule &&= spy(loader.loadEntryModule, () => ({
    /** @param {Resolved} entry */
    done(entry) {
      bundle.note(undefined, entry.id, 'import', entry);
    },
  }));
}

/**
 * @param {{Graph: {prototype: Graph}}} parts
 * @param {string} version
 */
function attach({ Graph: { prototype } }, version) {
  prototype.build = spy(prototype.build, ({ moduleLoader, options }) => {
    if (!options) return unwatched('Rollup 1');
    if (isHousekeeping(options.plugins)) return undefined;
    const bundle = new Bundle(new Build(describeViteBuild(options.plugins) ?? { engine: 'rollup', version, settings: {} }));
    watchLoader(moduleLoader, bundle);
    const end = bundle.end.bind(bundle);
    return { done: end, failed: end };
  });
}

module.exports = { attach };
