// Writes the log. Each line goes to disk at once, so that a process which is killed loses nothing.
'use strict';
const { openSync, realpathSync, statSync, writeSync } = require('node:fs');
const path = require('node:path');

/**
 * @typedef {({find: string} | {pattern: string}) & ({to: string} | {empty: true})} Alias
 * @typedef {object} Settings
 * @property {string[]} [conditions]
 * @property {string[]} [mainFields]
 * @property {string[]} [extensions]
 * @property {string[]} [modules]
 * @property {Alias[]} [alias]
 * @property {Alias[]} [fallback]
 * @property {true} [hooks]
 * @typedef {object} Description
 * @property {string} engine
 * @property {string} [version]
 * @property {string} [name]
 * @property {'browser' | 'server' | 'neutral'} [side]
 * @property {true} [serves]
 * @property {true} [tests]
 * @property {Settings} settings
 * @typedef {{to: string} | {virtual: true} | {external: true} | {empty: true} | {failed: string}} Outcome
 * @typedef {'import' | 'require' | undefined} Mode
 */

/** Names this thread among all of the run. A process id alone can come round again. */
const threadName = `${process.pid}-${process.hrtime.bigint().toString(36)}`;
const IMPLIED_CONDITIONS = ['import', 'require', 'default'];

/** @type {Set<string>} */
const written = new Set();
/** @type {Map<string, string>} */
const realPaths = new Map();
/** @type {number | undefined} */
let descriptor;
let buildCount = 0;

/** @param {object} record */
function write(record) {
  const line = `${JSON.stringify(record)}\n`;
  if (written.has(line)) return;
  written.add(line);
  descriptor ??= openSync(path.join(__dirname, `${threadName}.jsonl`), 'a');
  writeSync(descriptor, line);
}

/**
 * @param {string | undefined} id A module's id, which may have a query.
 * @returns {string | undefined} Its real path, if it is a file.
 */
function realFile(id) {
  if (!id || !path.isAbsolute(id) || id.includes('\0')) return undefined;
  if (realPaths.has(id)) return realPaths.get(id);
  for (const file of new Set([id.replace(/\?.*/s, ''), id.replace(/[?#].*/s, '')])) {
    try {
      if (!statSync(file, { throwIfNoEntry: false })?.isFile()) continue;
      realPaths.set(id, realpathSync.native(file));
      break;
    } catch {
      // What cannot be looked at is no file.
    }
  }
  return realPaths.get(id);
}

/**
 * @param {string | undefined} id
 * @returns {Outcome} A file, or else a virtual module.
 */
function outcomeOf(id) {
  const to = realFile(id);
  return to ? { to } : { virtual: true };
}

/**
 * @param {unknown} error
 * @returns {{failed: string}}
 */
function failure(error) {
  const message = String(/** @type {{message?: string} | undefined} */ (error)?.message ?? error);
  return { failed: require('node:util').stripVTControlCharacters(message) };
}

/** One program: an engine with its settings. It is logged with its first entry or import. */
class Build {
  /**
   * @param {Description} description
   * @param {string} [id] For a build that several threads share.
   */
  constructor(description, id = `${threadName}-${++buildCount}`) {
    const conditions = description.settings.conditions?.filter((name) => !IMPLIED_CONDITIONS.includes(name));
    this.description = { ...description, settings: { ...description.settings, conditions: conditions && [...new Set(conditions)] } };
    this.id = id;
    this.isLogged = false;
  }

  /** Logs the build itself. */
  start() {
    if (!this.isLogged) write({ kind: 'build', id: this.id, ...this.description });
    this.isLogged = true;
  }

  /** @param {string | undefined} id */
  entry(id) {
    const file = realFile(id);
    if (!file) return;
    this.start();
    write({ kind: 'entry', build: this.id, file });
  }

  /**
   * @param {string | undefined} importer
   * @param {string} specifier
   * @param {Mode} mode
   * @param {Outcome} outcome
   */
  import(importer, specifier, mode, outcome) {
    const from = realFile(importer);
    // A plugin or a loader splits a file into parts that import each other, as with Vue's components.
    if ('to' in outcome && outcome.to === from && /[?!]/.test(specifier)) return;
    this.start();
    write({ kind: 'import', build: this.id, from, specifier, mode, ...outcome });
  }
}

/** @param {string} engine */
function unwatched(engine) {
  write({ kind: 'unwatched', engine });
}

module.exports = { Build, failure, outcomeOf, realFile, threadName, unwatched };
