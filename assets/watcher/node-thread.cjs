// The hooks for module.register, which run in the loader's thread on a Node that has no sound module.registerHooks.
'use strict';
const { engineAt, withWatcher } = require('./engines.cjs');
const { failure } = require('./log.cjs');
const { NodeLog, outcomeAt, pathOf } = require('./node-log.cjs');
const { safely } = require('./spy.cjs');

/**
 * @typedef {{parentURL?: string, conditions: Iterable<string>}} Context
 * @typedef {{format?: string, source?: string | Uint8Array}} Loaded
 * @typedef {object} Start
 * @property {string} id
 * @property {string[]} conditions
 * @property {boolean} hasHooks
 * @property {import('node:worker_threads').MessagePort} [port]
 * @property {string[]} reached
 */

/** @type {NodeLog | undefined} */
let log;
let hasHooks = false;
/**
 * These hooks are registered again after each other loader. All the hooks of one import get the same context.
 * @type {WeakSet<Context>}
 */
const seen = new WeakSet();

/** @param {Start} start */
function initialize(start) {
  safely(() => {
    hasHooks = start.hasHooks;
    log ??= new NodeLog({ id: start.id, conditions: start.conditions, /** @returns {boolean} */ hasHooks: () => hasHooks });
    for (const file of start.reached) log.reach.add(file);
    log.port ??= start.port;
  });
}

/**
 * @param {string} specifier
 * @param {Context} context
 * @param {(specifier: string, context: Context) => Promise<{url: string}>} next
 * @returns {Promise<{url: string}>}
 */
async function resolve(specifier, context, next) {
  if (seen.has(context)) return next(specifier, context);
  seen.add(context);
  const from = safely(() => pathOf(context.parentURL));
  try {
    const found = await next(specifier, context);
    safely(() => log?.note(from, specifier, 'import', () => outcomeAt(found.url)));
    return found;
  } catch (error) {
    safely(() => log?.note(from, specifier, 'import', () => failure(error)));
    throw error;
  }
}

/**
 * CommonJS is left to Module.prototype._compile: given its source here, Node would run it with a lesser require.
 * @param {string} url
 * @param {Loaded} loaded
 * @returns {Loaded}
 */
function withWatchedModule(url, loaded) {
  return safely(() => {
    if (loaded.format !== 'module' || !loaded.source || !engineAt(url)) return loaded;
    const text = typeof loaded.source === 'string' ? loaded.source : new TextDecoder().decode(loaded.source);
    return { ...loaded, source: withWatcher(pathOf(url) ?? url, text) };
  }) ?? loaded;
}

/**
 * @param {string} url
 * @param {Context} context
 * @param {(url: string, context: Context) => Promise<Loaded>} next
 * @returns {Promise<Loaded>}
 */
async function load(url, context, next) {
  return withWatchedModule(url, await next(url, context));
}

module.exports = { initialize, load, resolve, withWatchedModule };
