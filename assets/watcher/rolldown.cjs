// Rolldown. Its native core tells nobody where an import led, so a first plugin resolves each one and hands the answer on.
'use strict';
const { Build, failure } = require('./log.cjs');
const { Bundle, outcomeOfResolved } = require('./rollup-ids.cjs');
const { safely } = require('./spy.cjs');
const { describeViteBuild, isHousekeeping } = require('./vite.cjs');

/**
 * @typedef {import('./rollup-ids.cjs').Resolved} Resolved
 * @typedef {import('./vite.cjs').Plugin} Plugin
 * @typedef {{kind?: string, isEntry?: boolean, custom?: Record<string, unknown>, skipSelf?: boolean}} Request
 * @typedef {{resolve: (specifier: string, importer: string | undefined, request: Request) => Promise<Resolved | null>}} Context
 * @typedef {object} Resolve
 * @property {string[]} [conditionNames]
 * @property {string[]} [mainFields]
 * @property {string[]} [extensions]
 * @property {string[]} [modules]
 * @property {import('./webpack-settings.cjs').Aliases} [alias]
 * @typedef {{platform?: 'node' | 'browser' | 'neutral', resolve?: Resolve}} Input
 * @typedef {(plugins: Plugin[], input: Input, output: {format?: string}, ...rest: unknown[]) => unknown} Bindingify
 */

const NAME = 'mapview';
const MAIN_FIELDS = { node: ['main', 'module'], browser: ['browser', 'module', 'main'], neutral: [] };

/**
 * @param {string} version
 * @param {Input} input
 * @param {string | undefined} format
 * @returns {import('./log.cjs').Description}
 */
function describe(version, { resolve = {}, ...input }, format) {
  const platform = input.platform ?? (format === 'cjs' || format === 'commonjs' ? 'node' : 'browser');
  return {
    engine: 'rolldown',
    version,
    side: platform === 'node' ? 'server' : platform,
    settings: {
      conditions: [...resolve.conditionNames ?? [], ...platform === 'neutral' ? [] : [platform]],
      mainFields: resolve.mainFields ?? MAIN_FIELDS[platform],
      extensions: resolve.extensions ?? ['.tsx', '.ts', '.jsx', '.js', '.json'],
      modules: resolve.modules,
      alias: require('./webpack-settings.cjs').aliasesOf(resolve.alias),
    },
  };
}

/**
 * @param {Bundle} bundle
 * @returns {Plugin & {resolveId: object, buildEnd: object}}
 */
function watchingPlugin(bundle) {
  /**
   * @this {Context}
   * @param {string} specifier
   * @param {string | undefined} importer
   * @param {Request} request
   * @returns {Promise<Resolved | null>}
   */
  async function ask(specifier, importer, request) {
    const mode = request.kind === 'require-call' ? 'require' : 'import';
    try {
      const resolved = await this.resolve(specifier, importer, { ...request, custom: { ...request.custom, [NAME]: true }, skipSelf: true });
      safely(() => bundle.note(importer, specifier, mode, resolved));
      if (!importer || !resolved) return null;
      const outcome = outcomeOfResolved(resolved);
      // Rolldown knows more of these than a plugin can tell it.
      return resolved.external || ('empty' in outcome && resolved.id.startsWith('\0')) ? null : resolved;
    } catch (error) {
      safely(() => importer && bundle.build.import(importer, specifier, mode, failure(error)));
      return null;
    }
  }

  /**
   * @this {Context}
   * @param {string} specifier
   * @param {string | undefined} importer
   * @param {Request} request
   * @returns {Promise<Resolved | null> | null}
   */
  function handler(specifier, importer, request) {
    return request.custom?.[NAME] ? null : ask.call(this, specifier, importer, request);
  }

  /** @param {unknown} error */
  function buildEnd(error) {
    safely(() => bundle.end(error));
  }

  return { name: NAME, resolveId: { order: 'pre', handler }, buildEnd: { order: 'pre', handler: buildEnd } };
}

/**
 * @param {{bindingifyInputOptions: Bindingify}} parts
 * @param {string} version
 * @returns {{bindingifyInputOptions: Bindingify}}
 */
function attach({ bindingifyInputOptions }, version) {
  /** @type {Bindingify} */
  function withPlugin(plugins, input, output, ...rest) {
    const watched = safely(() => {
      if (isHousekeeping(plugins)) return plugins;
      const build = new Build(describeViteBuild(plugins) ?? describe(version, input, output.format));
      return [watchingPlugin(new Bundle(build)), ...plugins];
    });
    return bindingifyInputOptions(watched ?? plugins, input, output, ...rest);
  }
  return { bindingifyInputOptions: withPlugin };
}

module.exports = { attach };
