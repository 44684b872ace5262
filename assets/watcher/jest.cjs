// Jest. Each test file gets a runtime, which asks its project's resolver.
'use strict';
const path = require('node:path');
const { Build, failure, outcomeOf } = require('./log.cjs');
const { Reach, isOwn } = require('./reach.cjs');
const { spy } = require('./spy.cjs');

/**
 * @typedef {object} Config
 * @property {string} rootDir
 * @property {string | {name: string}} [displayName]
 * @property {string[]} moduleFileExtensions
 * @property {string[]} moduleDirectories
 * @property {string[]} [modulePaths]
 * @property {[string, string | string[]][]} [moduleNameMapper]
 * @typedef {(from: string, specifier: string, options?: {conditions?: string[]}) => string | null | Promise<string | null>} Resolve
 * @typedef {Partial<Record<typeof RESOLVING_METHODS[number], Resolve>>} Resolver
 * @typedef {(this: Runtime, from: string, specifier?: string) => unknown} Load
 * @typedef {object} Runtime
 * @property {Config} _config
 * @property {{exportConditions?: () => string[], dom?: unknown}} _environment
 * @property {Resolver} [_resolver]
 * @property {{resolver: Resolver}} [_resolution]
 * @property {string} [_testPath]
 * @property {Load} [requireInternalModule]
 * @property {Load} [requireModule]
 * @property {Load} [unstable_importModule]
 */

const RESOLVING_METHODS = /** @type {const} */ (['resolveModule', 'resolveModuleAsync', 'resolveStubModuleName', 'resolveStubModuleNameAsync']);

/** @type {Map<string, Reach>} */
const programs = new Map();
/** @type {WeakMap<Runtime, Reach>} */
const programOfRuntime = new WeakMap();
/**
 * A process runs one test file at a time.
 * @type {WeakMap<Resolver, Reach>}
 */
const programOfResolver = new WeakMap();

/**
 * @param {string} source
 * @returns {string} A pattern that matches all of a specifier, with the same groups.
 */
function anchored(source) {
  const outsideGroups = source.replace(/\\.|\[.*?\]|\([^()]*\)/g, '_');
  if (outsideGroups.includes('|')) return `^.*?(?:${source}).*$`;
  return `${source.startsWith('^') ? '' : '^.*?'}${source}${outsideGroups.endsWith('$') ? '' : '.*$'}`;
}

/**
 * @param {Runtime} runtime
 * @param {string} version
 * @returns {import('./log.cjs').Description}
 */
function describe({ _config: config, _environment: environment }, version) {
  const mapper = Array.isArray(config.moduleNameMapper) ? config.moduleNameMapper : [];
  return {
    engine: 'jest',
    version,
    name: typeof config.displayName === 'object' ? config.displayName.name : config.displayName,
    side: environment.dom ? 'browser' : 'server',
    tests: true,
    settings: {
      conditions: environment.exportConditions?.(),
      extensions: config.moduleFileExtensions.map((extension) => `.${extension}`),
      modules: [...config.moduleDirectories, ...config.modulePaths ?? []],
      alias: mapper.flatMap(([source, targets]) => [targets].flat().map((to) => ({ pattern: anchored(source), to }))),
    },
  };
}

/** @param {Resolver} resolver */
function watchResolver(resolver) {
  for (const method of RESOLVING_METHODS) {
    const original = resolver[method];
    if (!original) continue;
    resolver[method] = spy(original, (_, from, specifier, options) => {
      const program = programOfResolver.get(resolver);
      if (!program || !specifier) return undefined;
      const mode = options?.conditions?.includes('import') ? 'import' : 'require';
      return {
        /** @param {string | null} file */
        done(file) {
          if (file) program.import(from, { specifier, mode, outcome: outcomeAt.bind(undefined, file) });
        },
        /** @param {unknown} error */
        failed(error) {
          program.import(from, { specifier, mode, outcome: failure.bind(undefined, error) });
        },
      };
    });
  }
}

/**
 * @param {string} file
 * @returns {import('./log.cjs').Outcome}
 */
function outcomeAt(file) {
  return path.isAbsolute(file) ? outcomeOf(file) : { external: true };
}

/**
 * @param {Runtime} runtime
 * @param {string} version
 * @returns {Reach}
 */
function startRuntime(runtime, version) {
  const description = describe(runtime, version);
  // The workers of a run make one build.
  const hash = require('node:crypto').createHash('sha256').update(JSON.stringify([runtime._config.rootDir, description])).digest('hex');
  const build = new Build(description, `jest-${hash.slice(0, 12)}`);
  const program = programs.get(hash) ?? new Reach(() => build);
  programs.set(hash, program);
  programOfRuntime.set(runtime, program);
  program.build().entry(runtime._testPath);

  const resolver = runtime._resolver ?? runtime._resolution?.resolver;
  if (resolver && !programOfResolver.has(resolver)) watchResolver(resolver);
  if (resolver) programOfResolver.set(resolver, program);
  return program;
}

/**
 * @param {{module: {exports: {prototype: Runtime, default?: {prototype: Runtime}}}}} parts
 * @param {string} version
 */
function attach({ module: { exports } }, version) {
  const { prototype } = exports.default ?? exports;
  for (const method of /** @type {const} */ (['requireInternalModule', 'requireModule', 'unstable_importModule'])) {
    const original = prototype[method];
    if (!original) continue;
    prototype[method] = spy(original, (runtime, from, specifier) => {
      const program = programOfRuntime.get(runtime) ?? startRuntime(runtime, version);
      // A test or a set-up file is loaded by its path alone.
      if (!specifier && isOwn(from)) program.build().entry(from);
    });
  }
}

module.exports = { attach };
