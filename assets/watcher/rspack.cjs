// Rspack, whose native core shows JavaScript a module graph like webpack's.
'use strict';
const { safely, spy } = require('./spy.cjs');
const { buildOf, logCompilation } = require('./webpack-graph.cjs');

/**
 * @template Argument
 * @typedef {{tap: (name: string, listener: (argument: Argument) => void) => void}} Hook
 */

/**
 * @typedef {import('./webpack-graph.cjs').Compilation} Compilation
 * @typedef {import('./webpack-graph.cjs').Compiler & {hooks: {afterCompile: Hook<Compilation>}, compile: (this: Compiler) => void}} Compiler
 * @typedef {{prototype: Compiler}} CompilerClass
 */

/** @type {WeakSet<Compiler>} */
const tapped = new WeakSet();

/**
 * @param {{Compiler?: CompilerClass, module?: {exports: {Compiler?: CompilerClass}}}} parts
 * @param {string} version
 */
function attach(parts, version) {
  const prototype = (parts.module?.exports.Compiler ?? parts.Compiler)?.prototype;
  if (!prototype) return;
  prototype.compile = spy(prototype.compile, (compiler) => {
    if (compiler.isChild() || tapped.has(compiler)) return;
    tapped.add(compiler);
    compiler.hooks.afterCompile.tap('mapview', (compilation) => {
      safely(() => logCompilation(buildOf(compiler, 'rspack', version), compilation));
    });
  });
}

module.exports = { attach };
