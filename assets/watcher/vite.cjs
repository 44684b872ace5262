// Vite. Its builds are seen by the watchers of Rollup and Rolldown, which ask here for the settings. Its server is seen here.
'use strict';
const { existsSync } = require('node:fs');
const path = require('node:path');
const { Build, failure, realFile } = require('./log.cjs');
const { outcomeOfResolved } = require('./rollup-ids.cjs');
const { spy } = require('./spy.cjs');

/**
 * @typedef {import('./log.cjs').Description} Description
 * @typedef {import('./rollup-ids.cjs').Resolved} Resolved
 * @typedef {{name: string, [DESCRIBE]?: () => Description}} Plugin
 * @typedef {{find: string | RegExp, replacement: string}} ViteAlias
 * @typedef {object} Config
 * @property {string} root
 * @property {string} cacheDir
 * @property {boolean} isProduction
 * @property {string} [consumer]
 * @property {Plugin[]} plugins
 * @property {{ssr?: unknown}} build
 * @property {{target?: string, resolve?: {conditions?: string[]}}} [ssr]
 * @property {{conditions?: string[], mainFields?: string[], extensions?: string[], browserField?: boolean, alias: ViteAlias[]}} resolve
 * @typedef {{name: string, config: Config, depsOptimizer?: {metadata: {depInfoList: {file: string, src?: string}[]}}}} Environment
 * @typedef {{environment?: Environment, resolve: (specifier: string, importer?: string) => Promise<Resolved | null>}} Context
 * @typedef {(this: Context, code: string, id: string, options?: {ssr?: boolean}) => Promise<unknown>} Transform
 * @typedef {object} Parts
 * @property {(config: Config) => Promise<Plugin[]>} resolvePlugins
 * @property {(environment: Environment) => Plugin} [injectEnvironmentToHooks] From Vite 6 on.
 * @property {(config: Config) => {transform: Transform | {handler: Transform}}} importAnalysisPlugin
 * @property {(url: string, server: {config: Config, environments?: {client: Environment}}) => string} [getHtmlFilename]
 */

// A property, since Vite copies its plugins before it hands them on.
const DESCRIBE = Symbol('describe');
const HOUSEKEEPING_PLUGINS = /^(externalize-deps|vite:dep-pre-bundle|vite:dep-scan|bundle-require:)/;
const VITES_OWN_FILE = /[\\/]vite[\\/]dist[\\/]client[\\/]/;

/**
 * @param {Config} config
 * @returns {import('./log.cjs').Alias[]}
 */
function aliasesOf({ resolve, root }) {
  return resolve.alias.filter(({ find, replacement }) => typeof replacement === 'string' && !String(find).includes('@vite\\/'))
    .map(({ find, replacement }) => {
      const isFromRoot = replacement.startsWith('/') && !existsSync(replacement) && existsSync(path.join(root, replacement));
      const to = isFromRoot ? path.join(root, replacement) : replacement;
      return typeof find === 'string' ? { find, to } : { pattern: find.source, to };
    });
}

/**
 * Before Vite 6 there are no environments, and the resolver adds to the lists that the configuration has.
 * @param {Config} config
 * @param {boolean} isServer
 * @returns {{conditions: string[], mainFields?: string[]}}
 */
function listsBeforeEnvironments({ resolve, ssr }, isServer) {
  const isForWeb = !isServer || ssr?.target === 'webworker';
  const own = (isServer ? ssr?.resolve?.conditions : undefined) ?? resolve.conditions ?? [];
  const fields = resolve.browserField ? ['browser', ...resolve.mainFields ?? []] : resolve.mainFields;
  return {
    conditions: [...own, 'module', isForWeb && !own.includes('node') ? 'browser' : 'node', 'development|production'],
    mainFields: fields?.filter((field) => isForWeb || field !== 'browser'),
  };
}

/**
 * @param {string} version
 * @param {Config} config
 * @param {string} name
 * @returns {Description}
 */
function describe(version, config, name) {
  const isServer = config.consumer ? config.consumer === 'server' : name === 'ssr';
  const { conditions, mainFields } = config.consumer ? config.resolve : listsBeforeEnvironments(config, isServer);
  const mode = config.isProduction ? 'production' : 'development';
  return {
    engine: 'vite',
    version,
    name,
    side: isServer ? 'server' : 'browser',
    tests: config.plugins.some((plugin) => /^vitest(:|$)/.test(plugin.name)) || undefined,
    settings: {
      conditions: conditions?.map((condition) => (condition === 'development|production' ? mode : condition)),
      mainFields,
      extensions: config.resolve.extensions,
      alias: aliasesOf(config),
    },
  };
}

/** What one environment of a development server transforms. */
class Served {
  /** @type {Set<string>} */
  imported = new Set();

  /**
   * @param {string} version
   * @param {Environment} environment
   */
  constructor(version, environment) {
    const description = describe(version, environment.config, environment.name);
    this.build = new Build({ ...description, serves: description.tests ? undefined : true });
    this.environment = environment;
  }

  /**
   * @param {string} id
   * @returns {boolean}
   */
  isOptimised(id) {
    return id.startsWith(`${this.environment.config.cacheDir}/deps`);
  }

  /**
   * @param {string} importer
   * @param {string} specifier
   * @param {Resolved} resolved
   */
  note(importer, specifier, resolved) {
    const file = resolved.id.replace(/\?.*/, '');
    const dependencies = this.environment.depsOptimizer?.metadata.depInfoList;
    const id = this.isOptimised(file) ? dependencies?.find((dependency) => dependency.file === file)?.src : resolved.id;
    if (!id || VITES_OWN_FILE.test(id)) return;
    const outcome = outcomeOfResolved({ ...resolved, id });
    if ('to' in outcome) this.imported.add(outcome.to);
    this.build.import(importer, specifier, 'import', outcome);
  }

  /**
   * @param {Context} context Vite makes one for each file, and analyses its imports last.
   * @param {string} id
   * @returns {import('./spy.cjs').Listener<unknown> | undefined}
   */
  watchAnalysis(context, id) {
    if (this.isOptimised(id) || VITES_OWN_FILE.test(id)) return undefined;
    if (!this.imported.has(realFile(id) ?? '')) this.build.entry(id);
    /** @type {string[]} */
    const missing = [];
    context.resolve = spy(context.resolve, (_, specifier) => ({
      /** @param {Resolved | null} resolved */
      done: (resolved) => {
        if (resolved && !resolved.meta?.['vite-alias']?.noResolved) this.note(id, specifier, resolved);
        else missing.push(specifier);
      },
      /** @param {unknown} error */
      failed: (error) => {
        this.build.import(id, specifier, 'import', failure(error));
      },
    }));
    /** @param {unknown} error */
    const noteMissing = (error) => {
      for (const specifier of missing) {
        const { failed } = failure(error);
        // On the server's side Vite says nothing until the import runs.
        this.build.import(id, specifier, 'import', { failed: failed.includes(`"${specifier}"`) ? failed : `Failed to resolve import "${specifier}"` });
      }
    };
    return { done: noteMissing, failed: noteMissing };
  }
}

/**
 * @param {Parts} parts
 * @param {string} version
 * @returns {Partial<Parts>}
 */
function attach({ resolvePlugins, injectEnvironmentToHooks, importAnalysisPlugin, getHtmlFilename }, version) {
  /** @type {WeakMap<object, Record<string, Served>>} */
  const servers = new WeakMap();

  /**
   * @param {Environment | undefined} environment
   * @param {Config} config
   * @param {boolean} [isServer]
   * @returns {Served}
   */
  function served(environment, config, isServer) {
    const name = environment?.name ?? (isServer ? 'ssr' : 'client');
    const byName = servers.get(environment ?? config.plugins) ?? {};
    servers.set(environment ?? config.plugins, byName);
    return byName[name] ??= new Served(version, environment ?? { name, config });
  }

  /**
   * @param {Plugin} plugin
   * @param {Config} config
   * @param {string} name
   */
  function mark(plugin, config, name) {
    if (plugin.name.startsWith('vite:')) plugin[DESCRIBE] = describe.bind(undefined, version, config, name);
  }

  return {
    resolvePlugins: injectEnvironmentToHooks ? undefined : spy(resolvePlugins, (_, config) => ({
      /** @param {Plugin[]} plugins */
      done(plugins) {
        for (const plugin of plugins) mark(plugin, config, config.build.ssr ? 'ssr' : 'client');
      },
    })),
    injectEnvironmentToHooks: injectEnvironmentToHooks && spy(injectEnvironmentToHooks, (_, environment) => ({
      /** @param {Plugin} plugin */
      done(plugin) {
        mark(plugin, environment.config, environment.name);
      },
    })),
    importAnalysisPlugin: spy(importAnalysisPlugin, (_, config) => ({
      /** @param {ReturnType<Parts['importAnalysisPlugin']>} plugin */
      done(plugin) {
        const hook = plugin.transform;
        const handler = spy('handler' in hook ? hook.handler : hook, (context, _code, id, options) => {
          return served(context.environment, config, options?.ssr).watchAnalysis(context, id);
        });
        plugin.transform = 'handler' in hook ? { ...hook, handler } : handler;
      },
    })),
    getHtmlFilename: getHtmlFilename && spy(getHtmlFilename, (_, _url, server) => ({
      /** @param {string} page */
      done(page) {
        served(server.environments?.client, server.config).build.entry(page);
      },
    })),
  };
}

/**
 * @param {Plugin[]} plugins Those of a Rollup or Rolldown build.
 * @returns {Description | undefined} Nothing, unless Vite started the build.
 */
function describeViteBuild(plugins) {
  return plugins.find((plugin) => plugin[DESCRIBE])?.[DESCRIBE]?.();
}

/**
 * @param {{name?: string}[]} plugins
 * @returns {boolean} Whether the build only bundles a tool's configuration, or prepares dependencies for a server.
 */
function isHousekeeping(plugins) {
  return !plugins.some((plugin) => DESCRIBE in plugin) && plugins.some((plugin) => HOUSEKEEPING_PLUGINS.test(plugin.name ?? ''));
}

module.exports = { attach, describeViteBuild, isHousekeeping };
