// esbuild's JavaScript API. Its metafile says where each import led.
'use strict';
const path = require('node:path');
const { Build, outcomeOf } = require('./log.cjs');
const { safely } = require('./spy.cjs');
const { isHousekeeping } = require('./vite.cjs');

/**
 * @typedef {{path: string, kind: string, original?: string, external?: boolean}} Import
 * @typedef {{inputs: Record<string, {imports: Import[]}>, outputs: Record<string, {entryPoint?: string}>}} Metafile
 * @typedef {{metafile?: Metafile, errors?: {text: string, location?: {file: string}}[]}} Result
 * @typedef {{initialOptions: Options, onEnd: (listener: (result: Result) => void) => void}} PluginBuild
 * @typedef {object} Options
 * @property {boolean} [bundle]
 * @property {boolean} [metafile]
 * @property {string} [absWorkingDir]
 * @property {'browser' | 'node' | 'neutral'} [platform]
 * @property {(string | {in: string})[] | Record<string, string>} [entryPoints]
 * @property {string[]} [conditions]
 * @property {string[]} [mainFields]
 * @property {string[]} [resolveExtensions]
 * @property {string[]} [nodePaths]
 * @property {Record<string, string>} [alias]
 * @property {{name: string, setup: (build: PluginBuild) => void}[]} [plugins]
 * @typedef {Record<'build' | 'context' | 'buildSync', (options: Options) => Result>} Api
 */

const MAIN_FIELDS = { browser: ['browser', 'module', 'main'], node: ['main', 'module'], neutral: [] };
/** @type {Record<string, import('./log.cjs').Mode>} */
const MODES = { 'import-statement': 'import', 'dynamic-import': 'import', 'require-call': 'require', 'require-resolve': 'require' };

/**
 * @param {string} version
 * @param {Options} options
 * @param {string} folder
 * @returns {import('./log.cjs').Description}
 */
function describe(version, options, folder) {
  const { platform = 'browser', conditions, nodePaths = [] } = options;
  // Of the aliases that match, esbuild takes the longest.
  const aliases = Object.entries(options.alias ?? {}).sort(([a], [b]) => b.length - a.length);
  return {
    engine: 'esbuild',
    version,
    side: platform === 'node' ? 'server' : platform,
    settings: {
      conditions: platform === 'neutral' ? conditions ?? [] : [...conditions ?? ['module'], platform],
      mainFields: options.mainFields ?? MAIN_FIELDS[platform],
      extensions: options.resolveExtensions ?? ['.tsx', '.ts', '.jsx', '.js', '.css', '.json'],
      modules: ['node_modules', ...nodePaths.map((each) => path.resolve(folder, each))],
      alias: aliases.map(([find, to]) => ({ find, to: to.startsWith('.') ? path.resolve(folder, to) : to })),
    },
  };
}

/**
 * @param {Build} build
 * @param {Options} options
 * @param {string} folder
 * @param {Result} result
 */
function logResult(build, { entryPoints = [] }, folder, { metafile, errors = [] }) {
  const inputs = Object.entries(metafile?.inputs ?? {});
  const imported = new Set(inputs.flatMap(([, { imports }]) => imports.map((each) => each.path)));
  const named = Object.values(entryPoints).map((entry) => (typeof entry === 'string' ? entry : entry.in));
  // An entry may be named by a pattern, or without its extension. A chunk for import() has an entry point too.
  const found = Object.values(metafile?.outputs ?? {}).flatMap(({ entryPoint }) => (entryPoint && !imported.has(entryPoint) ? [entryPoint] : []));
  for (const entry of [...named, ...found]) build.entry(path.resolve(folder, entry));

  for (const [importer, { imports }] of inputs) {
    for (const { path: target, kind, original, external } of imports) {
      const from = path.resolve(folder, importer);
      if (target === '<runtime>') continue;
      if (external) build.import(from, original ?? target, MODES[kind], { external: true });
      else if (target.startsWith('(disabled):')) build.import(from, original ?? target, MODES[kind], { empty: true });
      // What a pattern or `inject` brings in has no specifier.
      else build.import(original ? from : undefined, original ?? target, MODES[kind], outcomeOf(path.resolve(folder, target)));
    }
  }
  for (const { text, location } of errors) {
    const [, specifier, beforeAlias] = /^Could not resolve "(.*?)"(?: \(originally "(.*)"\))?/.exec(text) ?? [];
    if (specifier && location) build.import(path.resolve(folder, location.file), beforeAlias ?? specifier, undefined, { failed: text });
  }
}

/**
 * @param {{module: {exports: Api}}} parts
 * @param {string} version
 */
function attach({ module: esbuild }, version) {
  const api = esbuild.exports;
  // esbuild takes its default folder once, as it is loaded.
  const defaultFolder = process.cwd();

  /**
   * @param {Options} options They are changed to ask for a metafile.
   * @returns {((result: Result) => void) | undefined} What logs a result, and takes out a metafile that nobody else asked for.
   */
  function watch(options) {
    if (!options.bundle) return undefined;
    const folder = options.absWorkingDir ?? defaultFolder;
    const build = new Build(describe(version, options, folder));
    const wasAsked = options.metafile;
    options.metafile = true;
    return (result) => {
      safely(() => logResult(build, options, folder, result));
      if (!wasAsked && result.metafile) result.metafile = undefined;
    };
  }

  /** @param {PluginBuild} build As the last plugin, it sees what the others made of the options. */
  function setup({ initialOptions, onEnd }) {
    const log = safely(() => watch(initialOptions));
    if (log) onEnd(log);
  }

  /**
   * @param {(options: Options) => Result} start
   * @returns {(options: Options) => Result}
   */
  function withPlugin(start) {
    return (options) => start(safely(() => {
      const { plugins = [] } = options;
      if (isHousekeeping(plugins) || !(options.bundle || plugins.length > 0)) return options;
      return { ...options, plugins: [...plugins, { name: 'mapview', setup }] };
    }) ?? options);
  }

  /** @type {Api['buildSync']} */
  function buildSync(options) {
    const copy = { ...options };
    const log = safely(() => watch(copy));
    if (!log) return api.buildSync(options);
    try {
      const result = api.buildSync(copy);
      log(result);
      return result;
    } catch (error) {
      log(/** @type {Result} */ (error));
      throw error;
    }
  }

  // The exports are getters that cannot be redefined.
  const descriptors = Object.getOwnPropertyDescriptors(api);
  const watched = { build: withPlugin(api.build), context: withPlugin(api.context), buildSync };
  for (const name of /** @type {const} */ (['build', 'context', 'buildSync'])) {
    if (name in api) descriptors[name] = { enumerable: true, value: watched[name] };
  }
  esbuild.exports = Object.defineProperties(/** @type {Api} */ ({}), descriptors);
}

module.exports = { attach };
