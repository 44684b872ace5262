// Watches Node's own loader, which is also where the other engines are found.
'use strict';
const { pathToFileURL } = require('node:url');
const { engineAt, withWatcher } = require('./engines.cjs');
const { failure, threadName } = require('./log.cjs');
const { NodeLog, outcomeAt, pathOf } = require('./node-log.cjs');
const { withWatchedModule } = require('./node-thread.cjs');
const { safely, spy } = require('./spy.cjs');

/**
 * @typedef {import('./node-thread.cjs').Context} Context
 * @typedef {import('./node-thread.cjs').Loaded} Loaded
 * @typedef {{filename?: string}} Parent
 * @typedef {object} Hooks
 * @property {(specifier: string, context: Context, next: (specifier: string, context: Context) => {url: string}) => {url: string}} resolve
 * @property {(url: string, context: Context, next: (url: string, context: Context) => Loaded) => Loaded} load
 * @typedef {object} Loader
 * @property {(hooks: Hooks) => {deregister: () => void}} registerHooks
 * @property {(url: string, options?: object) => void} register
 * @property {(request: string, parent: Parent | undefined, isMain: boolean) => unknown} _load
 * @property {(request: string, parent: Parent | undefined, isMain: boolean) => string} _resolveFilename
 * @property {Record<string, unknown>} _extensions
 * @property {{_compile: (source: string, file: string, ...rest: unknown[]) => unknown}} prototype
 */

const Module = /** @type {Loader} */ (/** @type {unknown} */ (require('node:module')));
const flags = [...(process.env.NODE_OPTIONS ?? '').split(' '), ...process.execArgv].join(' ');
const conditions = [...flags.matchAll(/(?:^| )(?:--conditions[= ]|-C )"?([^\s"]+)/g)].map((match) => match[1]);
const plain = { resolveFilename: Module._resolveFilename, extensions: { ...Module._extensions } };
let hasLoader = /(^| )--(experimental-)?loader\b/.test(flags);
let isCompileWatched = false;

/** @returns {boolean} */
function hasHooks() {
  if (hasLoader || Module._resolveFilename !== plain.resolveFilename) return true;
  return Object.keys(Module._extensions).some((extension) => Module._extensions[extension] !== plain.extensions[extension]);
}

const log = new NodeLog({ id: threadName, conditions, hasHooks });

/** @returns {boolean} Before these versions, registerHooks breaks the loaders of module.register, and CommonJS that is imported. */
function hasSoundHooks() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  return major >= 26 || (major === 25 && minor >= 2) || (major === 24 && minor >= 12) || (major === 22 && minor >= 23);
}

/** @param {(source: string) => void} [onSource] */
function watchCompile(onSource) {
  if (isCompileWatched) return;
  isCompileWatched = true;
  const compile = Module.prototype._compile;
  /** @type {Loader['prototype']['_compile']} */
  Module.prototype._compile = function (source, file, ...rest) {
    safely(() => onSource?.(source));
    return compile.call(this, safely(() => withWatcher(file, source)) ?? source, file, ...rest);
  };
}

/** @type {Hooks['resolve']} */
function resolve(specifier, context, next) {
  const from = safely(() => pathOf(context.parentURL));
  const mode = safely(() => [...context.conditions].includes('require')) ? 'require' : 'import';
  let found;
  try {
    found = next(specifier, context);
  } catch (error) {
    safely(() => log.note(from, specifier, mode, () => failure(error)));
    throw error;
  }
  const { url } = found;
  safely(() => {
    if (engineAt(url)) watchCompile();
    log.note(from, specifier, mode, () => outcomeAt(url));
  });
  return found;
}

/** @type {Hooks['load']} */
function load(url, context, next) {
  return withWatchedModule(url, next(url, context));
}

/** The hook that is registered last runs first, and only that one sees a specifier as it is written. */
function watchInThread() {
  const { registerHooks } = Module;
  let registered = registerHooks({ resolve, load });
  Module.registerHooks = spy(registerHooks, (_, hooks) => ({
    /** Moves to the front. */
    done() {
      hasLoader ||= Boolean(hooks.resolve);
      registered.deregister();
      registered = registerHooks({ resolve, load });
    },
  }));
  Module.register = spy(Module.register, () => {
    hasLoader = true;
  });
}

/**
 * Node tells nobody where a require led, so it is asked again.
 * @param {string} request
 * @param {Parent | undefined} parent
 * @param {boolean} isMain
 * @returns {import('./log.cjs').Outcome}
 */
function requiredOutcome(request, parent, isMain) {
  try {
    return outcomeAt(Module._resolveFilename(request, parent, isMain));
  } catch (error) {
    return failure(error);
  }
}

/** Without registerHooks, `import` is seen from the loader's thread. Starting that is slow, so CommonJS does without until it imports. */
function watchWithLoaderThread() {
  const { register } = Module;
  const hooksURL = pathToFileURL(require.resolve('./node-thread.cjs')).href;
  let isRegistered = false;

  /** Registers the hooks, in front of all that there are. */
  function registerInFront() {
    isRegistered = true;
    const channel = log.port ? undefined : new (require('node:worker_threads').MessageChannel)();
    log.port ??= channel?.port1;
    const data = { id: threadName, conditions, hasHooks: hasHooks(), port: channel?.port2, reached: [...log.reach.reached] };
    register(hooksURL, { data, transferList: channel ? [channel.port2] : [] });
  }

  Module._load = spy(Module._load, (_, request, parent, isMain) => {
    if (parent || isMain) log.note(parent?.filename, request, 'require', () => requiredOutcome(request, parent, isMain));
  });
  watchCompile((source) => {
    if (!isRegistered && /\bimport\s*\(/.test(source)) registerInFront();
  });
  Module.register = spy(register, () => {
    hasLoader = true;
    return { done: registerInFront };
  });
  if (!startsAsCommonJS()) registerInFront();
}

/** @returns {boolean} Whether the main script is sure to be loaded by require. */
function startsAsCommonJS() {
  if (hasLoader || /(^| )--(import|input-type|eval|experimental-default-type)\b|(^| )-[ep] /.test(flags)) return false;
  if (!require('node:worker_threads').isMainThread) return false;
  const main = safely(() => plain.resolveFilename.call(Module, process.argv[1], undefined, true));
  if (!main || /\.m[jt]s$/.test(main)) return false;
  const source = safely(() => require('node:fs').readFileSync(main, 'utf8'));
  // A module with no import statement and no import() has nothing to be seen, and neither kind of import is there in CommonJS.
  return source !== undefined && !/\bimport\b|\bexport\b[^;]*\bfrom\b/.test(source);
}

/** Starts to watch this thread. */
function watch() {
  if (hasSoundHooks()) watchInThread();
  else watchWithLoaderThread();
}

module.exports = { watch };
