// Reads the options of webpack and of Rspack, once their defaults are filled in.
'use strict';

/**
 * @typedef {string | false | (string | false)[]} Target
 * @typedef {Record<string, Target> | {name: string, alias: Target, onlyModule?: boolean}[]} Aliases
 * @typedef {'conditionNames' | 'mainFields' | 'extensions' | 'modules'} ListName
 * @typedef {Partial<Record<ListName, string[]>> & {alias?: Aliases, fallback?: Aliases}} Resolve
 * @typedef {object} Options
 * @property {string} [name]
 * @property {unknown} [target]
 * @property {{web?: boolean, node?: boolean}} [externalsPresets]
 * @property {Resolve & {byDependency?: {esm?: Resolve}}} resolve
 */

/**
 * @param {string} text
 * @returns {string}
 */
function escaped(text) {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/**
 * @param {Aliases | undefined} aliases
 * @returns {import('./log.cjs').Alias[]} An alias with several targets is there once for each.
 */
function aliasesOf(aliases) {
  const listed = Array.isArray(aliases)
    ? aliases
    : Object.entries(aliases || {}).map(([key, alias]) => ({ name: key.replace(/\$$/, ''), alias, onlyModule: key.endsWith('$') }));
  return listed.flatMap(({ name, alias, onlyModule }) => [alias].flat().map((target) => {
    const hasWildcard = name.split('*').length === 2;
    const match = hasWildcard || onlyModule ? { pattern: `^${name.split('*').map(escaped).join('(.*)')}$` } : { find: name };
    if (target === false) return { ...match, empty: /** @type {const} */ (true) };
    return { ...match, to: hasWildcard ? target.replace('*', () => '$1') : target };
  }));
}

/**
 * @param {Options} options
 * @returns {import('./log.cjs').Description['side']}
 */
function sideOf({ target, externalsPresets }) {
  if (externalsPresets ? externalsPresets.node : /node|electron-main/.test(String(target))) return 'server';
  return (externalsPresets ? externalsPresets.web : /^web/.test(String(target))) ? 'browser' : 'neutral';
}

/**
 * @param {Options} options
 * @returns {Pick<import('./log.cjs').Description, 'name' | 'side' | 'settings'>}
 */
function describeOptions(options) {
  const { resolve } = options;
  /**
   * @param {ListName} name
   * @returns {string[] | undefined} The list for an import statement.
   */
  function list(name) {
    const general = resolve[name]?.filter((item) => item !== '...');
    return resolve.byDependency?.esm?.[name]?.flatMap((item) => (item === '...' ? general ?? [] : [item])) ?? general;
  }
  return {
    name: options.name,
    side: sideOf(options),
    settings: {
      conditions: list('conditionNames'),
      mainFields: list('mainFields')?.map((field) => [field].flat().join('.')),
      extensions: list('extensions'),
      modules: list('modules'),
      alias: aliasesOf(resolve.alias),
      fallback: aliasesOf(resolve.fallback),
    },
  };
}

module.exports = { aliasesOf, describeOptions };
