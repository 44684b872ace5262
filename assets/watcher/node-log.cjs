// Logs what Node's own loader resolves. Both a thread and its loader's thread may have one of these, for one build.
'use strict';
const { isBuiltin } = require('node:module');
const path = require('node:path');
const { fileURLToPath } = require('node:url');
const { receiveMessageOnPort } = require('node:worker_threads');
const { Build, outcomeOf, realFile } = require('./log.cjs');
const { Reach, isOwn } = require('./reach.cjs');

/**
 * @typedef {import('./log.cjs').Outcome} Outcome
 * @typedef {{id: string, conditions: string[], hasHooks: () => boolean}} Program
 */

/**
 * @param {string | undefined} url
 * @returns {string | undefined}
 */
function pathOf(url) {
  return url?.startsWith('file:') ? fileURLToPath(url) : undefined;
}

/**
 * @param {string} location A URL, a path or the name of a built-in module.
 * @returns {Outcome}
 */
function outcomeAt(location) {
  return isBuiltin(location) ? { external: true } : outcomeOf(pathOf(location) ?? location);
}

class NodeLog {
  /** @type {Map<boolean, Build>} */
  builds = new Map();
  /**
   * Carries the installed files that were reached, to and from the other thread.
   * @type {import('node:worker_threads').MessagePort | undefined}
   */
  port;
  reach = new Reach(() => this.build(), (file) => this.port?.postMessage(file));

  /** @param {Program} program */
  constructor(program) {
    this.program = program;
  }

  /** @returns {Build} What is loaded after a hook was installed follows other rules, and so is another build. */
  build() {
    const { id, conditions, hasHooks } = this.program;
    const hooks = hasHooks();
    const build = this.builds.get(hooks) ?? new Build(
      { engine: 'node', version: process.versions.node, side: 'server', settings: { conditions, hooks: hooks || undefined } },
      hooks ? `${id}-hooks` : id,
    );
    this.builds.set(hooks, build);
    return build;
  }

  /**
   * @param {string | undefined} from
   * @param {string} specifier
   * @param {import('./log.cjs').Mode} mode
   * @param {() => Outcome} outcome It is called only if the import is logged, or may lead into the project.
   */
  note(from, specifier, mode, outcome) {
    if (from?.startsWith(__dirname)) return;
    for (let received; this.port && (received = receiveMessageOnPort(this.port));) this.reach.add(received.message);
    const isComputed = path.isAbsolute(specifier) || specifier.startsWith('file:');
    // The file that is named to createRequire need not exist.
    const importer = from && (isOwn(from) ? realFile(from) : from);
    if (!importer || (isComputed && !isOwn(importer))) this.noteEntry(outcome());
    else this.reach.import(importer, { specifier, mode, outcome });
  }

  /** @param {Outcome} outcome Of the main script, or of a file that a tool loads by its path, such as a test. */
  noteEntry(outcome) {
    if ('to' in outcome && isOwn(outcome.to) && !outcome.to.startsWith(__dirname)) this.build().entry(outcome.to);
  }
}

module.exports = { NodeLog, outcomeAt, pathOf };
