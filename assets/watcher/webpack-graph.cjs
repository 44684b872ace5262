// Reads the module graph that a compilation of webpack or Rspack has made.
'use strict';
const { Build, failure, outcomeOf } = require('./log.cjs');
const { describeOptions } = require('./webpack-settings.cjs');

/**
 * @typedef {{request?: string, type?: string, category?: string, weak?: boolean, module?: Module}} Dependency
 * @typedef {{dependencies: Dependency[], blocks: Block[]}} Block
 * @typedef {Block & {resource?: string, identifier: () => string}} Module
 * @typedef {{message: string, module?: Module, origin?: Module}} Problem
 * @typedef {object} Compilation
 * @property {Iterable<Module>} modules
 * @property {Module[] | Map<string, {dependencies: Dependency[]}>} entries An array in webpack 4.
 * @property {{getResolvedModule: (dependency: Dependency) => Module | null}} [moduleGraph] Not in webpack 4.
 * @property {Problem[]} errors
 * @property {Problem[]} warnings
 * @typedef {{options: import('./webpack-settings.cjs').Options, watchMode?: boolean, isChild: () => boolean}} Compiler
 */

/** @type {WeakMap<Compiler, Build>} */
const builds = new WeakMap();

/**
 * @param {Compiler} compiler
 * @param {string} engine
 * @param {string | undefined} version
 * @returns {Build} The same one for each rebuild.
 */
function buildOf(compiler, engine, version) {
  const build = builds.get(compiler) ?? new Build({ engine, version, serves: compiler.watchMode || undefined, ...describeOptions(compiler.options) });
  builds.set(compiler, build);
  return build;
}

/**
 * @param {Block} block
 * @returns {Dependency[]}
 */
function dependenciesIn(block) {
  return [...block.dependencies, ...block.blocks.flatMap(dependenciesIn)];
}

/**
 * @param {Dependency} dependency
 * @returns {import('./log.cjs').Mode}
 */
function modeOf({ category, type = '' }) {
  if (category === 'esm' || /^(harmony|import\(\))/.test(type)) return 'import';
  return category === 'commonjs' || /^(cjs|require\.resolve)/.test(type) ? 'require' : undefined;
}

/**
 * @param {Module} target
 * @returns {import('./log.cjs').Outcome}
 */
function outcomeOfModule(target) {
  if (target.resource) return outcomeOf(target.resource.replaceAll('\0#', '#'));
  if (target.identifier().startsWith('external ')) return { external: true };
  return /^ignored[ |]/.test(target.identifier()) ? { empty: true } : { virtual: true };
}

/**
 * @param {Problem[]} problems
 * @param {Module} importer
 * @param {string} request
 * @returns {import('./log.cjs').Outcome | undefined}
 */
function failureOf(problems, importer, request) {
  const own = problems.filter(({ module, origin }) => (module ?? origin)?.identifier() === importer.identifier());
  const notFound = own.filter(({ message }) => message.includes('Module not found'));
  // A fault in a package's exports does not quote the request.
  const problem = notFound.find(({ message }) => message.includes(`'${request}'`)) ?? notFound.find(({ message }) => !message.includes("Can't resolve"));
  return problem && failure(problem);
}

/**
 * @param {Build} build
 * @param {Compilation} compilation
 * @param {Problem} [fatal] The error that stopped it early.
 */
function logCompilation(build, compilation, fatal) {
  const { moduleGraph, entries } = compilation;
  /**
   * @param {Dependency} dependency
   * @returns {Module | null | undefined}
   */
  function targetOf(dependency) {
    return moduleGraph ? moduleGraph.getResolvedModule(dependency) : dependency.module;
  }
  const starts = Array.isArray(entries) ? entries : [...entries.values()].flatMap(({ dependencies }) => dependencies.map(targetOf));
  for (const start of starts) {
    // webpack 4 makes one module for a list of entries.
    const modules = start && !moduleGraph && !start.resource ? start.dependencies.map(targetOf) : [start];
    for (const module of modules) build.entry(module?.resource);
  }

  const problems = [...compilation.errors, ...compilation.warnings, ...fatal ? [fatal] : []];
  for (const importer of compilation.modules) {
    const { resource } = importer;
    // Each use of an imported name is a dependency of its own.
    const seen = new Set();
    for (const dependency of dependenciesIn(importer)) {
      const { request, type } = dependency;
      if (!request || seen.has(`${type} ${request}`) || /^loader|context$/.test(type ?? '')) continue;
      const target = targetOf(dependency);
      const outcome = target ? outcomeOfModule(target) : failureOf(problems, importer, request);
      if (!outcome) continue;
      seen.add(`${type} ${request}`);
      build.import(resource, request, modeOf(dependency), outcome);
    }
  }
}

module.exports = { buildOf, logCompilation };
