// webpack 4 and 5, and the copy inside Next.js. No hook is tapped, since the progress plugin prints the name of each tap.
'use strict';
const { safely, spy } = require('./spy.cjs');
const { buildOf, logCompilation } = require('./webpack-graph.cjs');

/**
 * @typedef {import('./webpack-graph.cjs').Problem} Problem
 * @typedef {import('./webpack-graph.cjs').Compilation & {finish: () => void}} Compilation
 * @typedef {object} Methods
 * @property {(this: Compiler) => Compilation} newCompilation
 * @property {(this: Compiler, callback: (error?: Problem) => void) => void} compile
 * @typedef {import('./webpack-graph.cjs').Compiler & Methods} Compiler
 * @typedef {{webpack: {version: string, Compiler: {prototype: Compiler}}}} Bundled
 */

/** @type {WeakSet<Compiler>} */
const watchedPrototypes = new WeakSet();
/** @type {WeakMap<Compiler, (error: Problem) => void>} */
const logUnfinished = new WeakMap();

/**
 * @param {Compiler} prototype
 * @param {string} version
 */
function watchCompilers(prototype, version) {
  if (watchedPrototypes.has(prototype)) return;
  watchedPrototypes.add(prototype);
  // A child compiler runs a plugin's template or a loader's helper, and is no program of the project.
  prototype.newCompilation = spy(prototype.newCompilation, (compiler) => (compiler.isChild() ? undefined : {
    /** @param {Compilation} compilation */
    done(compilation) {
      const log = logCompilation.bind(undefined, buildOf(compiler, 'webpack', version), compilation);
      logUnfinished.set(compiler, log);
      compilation.finish = spy(compilation.finish, () => {
        logUnfinished.delete(compiler);
        log();
      });
    },
  }));

  const { compile } = prototype;
  /** @type {Methods['compile']} */
  prototype.compile = function (callback) {
    // With `bail`, the first error ends a compilation before it finishes.
    return compile.call(this, spy(callback, (_, error) => {
      if (error) safely(() => logUnfinished.get(this)?.(error));
    }));
  };
}

/**
 * @param {{Compiler?: {prototype: Compiler}, module?: {exports: () => Bundled}}} parts
 * @param {string} version
 */
function attach({ Compiler, module: bundle }, version) {
  if (Compiler) watchCompilers(Compiler.prototype, version);
  if (!bundle) return;
  bundle.exports = spy(bundle.exports, () => ({
    /** @param {Bundled} bundled */
    done({ webpack }) {
      watchCompilers(webpack.Compiler.prototype, webpack.version);
    },
  }));
}

module.exports = { attach };
