#!/usr/bin/env node
// @ts-check
// Runs the binary in this system's optional package, and stands in for it: the same arguments, streams, signals and exit code.
import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import path from 'node:path';

/** @type {NodeJS.Signals[]} */
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(`mapview: ${message}`);
  process.exit(2);
}

const require = createRequire(import.meta.url);
const windows = process.platform === 'win32';

/** @returns {string} */
function findBinary() {
  /** @type {{ version: string, optionalDependencies: Record<string, string> }} */
  const { version, optionalDependencies } = require('./package.json');
  const target = `${process.platform}-${process.arch}`;
  const name = `@mapview-app/${target}`;
  if (!(name in optionalDependencies)) {
    fail(`there is no binary for ${target}, only for ${Object.keys(optionalDependencies).map((other) => path.posix.basename(other)).join(', ')}.
To build one, run this in a clone of mapview: CGO_ENABLED=0 go install ./cmd/mapview`);
  }
  const advice = `Install it with: npm install --save-optional ./mapview-app-*-${version}.tgz`;
  let manifest;
  try {
    manifest = require.resolve(`${name}/package.json`);
  } catch {
    fail(`the package ${name}, which has the binary for this system, is not installed. --omit=optional leaves it out.\n${advice}`);
  }
  const found = require(manifest).version;
  if (found !== version) fail(`${name} is at ${found}, but mapview is at ${version}.\n${advice}`);
  return path.join(path.dirname(manifest), 'bin', windows ? 'mapview.exe' : 'mapview');
}

const binary = findBinary();
for (const signal of SIGNALS) {
  // On Windows the console tells the binary itself, and kill would end it before it has tidied up.
  process.on(signal, () => windows || child.kill(signal));
}
const child = spawn(binary, process.argv.slice(2), { stdio: 'inherit' });
child.on('error', (error) => fail(`cannot start: ${error.message}. Install the package again.`));
child.on('exit', (code, signal) => {
  if (!signal) process.exit(code ?? 2);
  // A shell stops a script only if the command died of the signal. Node outlives some, such as SIGPIPE.
  process.exitCode = 128 + constants.signals[signal];
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
});
