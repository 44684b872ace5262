// Names the engines that run but cannot be watched.
'use strict';
const { unwatched } = require('./log.cjs');
const { safely } = require('./spy.cjs');

/** @type {[string, RegExp][]} */
const COMMANDS = [
  // With the name of a script, Bun only starts other programs, and those are watched.
  ['Bun', /^bun(\.exe)? (build|test|--bun|(run )?(--\S+ )*\S+\.[cm]?[jt]sx?)( |$)/],
  ['Deno', /^deno(\.exe)? (run|test|serve|bundle|compile)( |$)/],
  ['esbuild', /^esbuild(\.exe)? (.* )?--bundle( |$)/],
];

/** @type {Record<string, string | undefined>} */
const PACKAGES = { metro: 'Metro', '@parcel/core': 'Parcel' };

/** @param {string[]} argv A program with its arguments, which may be a shell with a script. */
function noteCommand(argv) {
  const isShell = argv.at(-2) === '-c' || argv.at(-2) === '/c';
  const commands = isShell ? String(argv.at(-1)).split(/&&|[;|&]/) : [argv.join(' ')];
  for (const command of commands) {
    const words = command.trim().replace(/^(\w+=\S* +)*(\S*[\\/])?/, '');
    for (const [engine, pattern] of COMMANDS) if (pattern.test(words)) unwatched(engine);
  }
}

/** Looks at each command that this process starts. */
function watchChildren() {
  require('node:diagnostics_channel').subscribe('child_process', (message) => {
    const child = /** @type {{process: import('node:child_process').ChildProcess}} */ (message).process;
    // The child gets its arguments after this message.
    queueMicrotask(() => safely(() => child.pid && noteCommand(child.spawnargs)));
  });
  // Where the package is not optimised at install, esbuild's command is a script that starts the program.
  if (/[\\/]esbuild$/.test(process.argv[1] ?? '')) noteCommand(['esbuild', ...process.argv.slice(2)]);
}

/** @returns {boolean} Whether this is another runtime, which reads NODE_OPTIONS too. */
function noteOtherRuntime() {
  const runtime = ['Bun', 'Deno'].find((name) => name.toLowerCase() in process.versions);
  if (runtime) unwatched(runtime);
  return Boolean(runtime);
}

/**
 * @param {object} _parts
 * @param {string} _version
 * @param {string} packageName
 */
function attach(_parts, _version, packageName) {
  const engine = packageName === 'next' && process.env.TURBOPACK ? 'Turbopack' : PACKAGES[packageName];
  if (engine) unwatched(engine);
}

module.exports = { attach, noteOtherRuntime, watchChildren };
