#!/usr/bin/env node
// @ts-check
// Runs the bundled binary for this system, and stands in for it: the same arguments, streams, signals and exit code.
import { spawn } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { constants } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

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

const windows = process.platform === 'win32';
// The folders have Go's names for systems and processors.
const target = `${windows ? 'windows' : process.platform}-${process.arch === 'x64' ? 'amd64' : process.arch}`;
const binaries = fileURLToPath(new URL('binaries', import.meta.url));
if (!existsSync(path.join(binaries, target))) {
  fail(`this package has no binary for ${target}, only for ${readdirSync(binaries).join(', ')}.
To build one, run this in a clone of mapview: CGO_ENABLED=0 go install ./cmd/mapview`);
}

const binary = path.join(binaries, target, windows ? 'mapview.exe' : 'mapview');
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
