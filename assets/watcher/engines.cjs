// Finds the engines among the files that Node loads. A line is added to the end of each, which hands its inner parts to a watcher.
'use strict';
const { readFileSync } = require('node:fs');
const path = require('node:path');
const { safely } = require('./spy.cjs');

const ATTACH = 'mapview.watcher';

/**
 * @typedef {object} Engine
 * @property {RegExp} file The folder of the package is its first group.
 * @property {string} watcher The file of this folder that exports attach(parts, version).
 * @property {string[]} [names] What it takes from the file's top-level scope. A function that attach returns by that name replaces it.
 * @property {string} [marker] Text that tells the right file from the others that match.
 */

/** @type {Engine[]} */
const ENGINES = [
  {
    file: /^(.*\/(?:rolldown-)?vite)\/dist\/node\/chunks\/[^/]+\.js$/,
    watcher: 'vite',
    marker: 'function importAnalysisPlugin(',
    names: ['resolvePlugins', 'injectEnvironmentToHooks', 'importAnalysisPlugin', 'getHtmlFilename'],
  },
  {
    file: /^(.*\/(?:rollup|@rollup\/wasm-node))\/dist\/(?:es\/)?(?:shared\/)?(?:node-entry|rollup)\.js$/,
    watcher: 'rollup',
    marker: 'class ModuleLoader ',
    names: ['Graph'],
  },
  {
    file: /^(.*\/rolldown)\/dist\/shared\/[^/]+\.[cm]js$/,
    watcher: 'rolldown',
    marker: 'function bindingifyInputOptions(',
    names: ['bindingifyInputOptions'],
  },
  { file: /^(.*\/webpack)\/lib\/Compiler\.js$/, watcher: 'webpack', names: ['Compiler'] },
  { file: /^(.*\/next)\/dist\/compiled\/webpack\/bundle5\.js$/, watcher: 'webpack', names: ['module'] },
  { file: /^(.*\/@rspack\/core)\/dist\/index\.js$/, watcher: 'rspack', names: ['Compiler', 'module'] },
  { file: /^(.*\/esbuild(?:-wasm)?)\/lib\/main\.js$/, watcher: 'esbuild', names: ['module'] },
  { file: /^(.*\/jest-runtime)\/build\/index\.js$/, watcher: 'jest', names: ['module'] },
  { file: /^(.*\/next)\/dist\/build\/swc\/index\.js$/, watcher: 'unwatched' },
  { file: /^(.*\/metro)\/src\/Bundler\.js$/, watcher: 'unwatched' },
  { file: /^(.*\/@parcel\/core)\/lib\/Parcel\.js$/, watcher: 'unwatched' },
];
const MAY_BE_ENGINE = /[\\/](?:chunks|shared|dist|lib|build|webpack|swc|src)[\\/][^\\/]+$/;

/**
 * @param {string} file
 * @returns {Engine | undefined}
 */
function engineAt(file) {
  if (!MAY_BE_ENGINE.test(file)) return undefined;
  const slashed = file.replaceAll('\\', '/');
  return ENGINES.find((engine) => engine.file.test(slashed));
}

/**
 * @param {string} file
 * @param {string} source
 * @returns {string} The source, with its lines and columns as they were.
 */
function withWatcher(file, source) {
  const engine = engineAt(file);
  if (!engine || !source.includes(engine.marker ?? '') || source.includes(`Symbol.for('${ATTACH}')`)) return source;
  const { names = [], watcher } = engine;
  const folder = engine.file.exec(file.replaceAll('\\', '/'))?.[1];
  const parts = names.map((name) => `${name}: typeof ${name} === 'undefined' ? undefined : ${name}`);
  const call = `globalThis[Symbol.for('${ATTACH}')](${JSON.stringify(watcher)}, ${JSON.stringify(folder)}, { ${parts.join(', ')} })`;
  const replacements = names.map((name) => `if (watched?.${name}) ${name} = watched.${name};`);
  return `${source}\n;try { const watched = ${call}; ${replacements.join(' ')} } catch {}\n`;
}

/**
 * @param {string} watcher
 * @param {string} folder
 * @param {object} parts
 * @returns {object | undefined}
 */
function attach(watcher, folder, parts) {
  const manifest = safely(() => JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8')));
  return require(`./${watcher}.cjs`).attach(parts, manifest?.version, manifest?.name);
}

/** Makes ready what the added lines call. */
function expectEngines() {
  Object.defineProperty(globalThis, Symbol.for(ATTACH), { value: attach });
}

/** @returns {boolean} Whether another recording, around this one or inside it, already watches this thread. */
function isWatched() {
  return Symbol.for(ATTACH) in globalThis;
}

module.exports = { engineAt, expectEngines, isWatched, withWatcher };
