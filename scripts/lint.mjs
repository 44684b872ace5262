#!/usr/bin/env node
// Runs ESLint on the JavaScript that is newer than the lint itself, committed or not, and TypeScript's check on the watcher.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { linterProject } from './conformance/lib/linter.mjs';
import { keptInstall } from './conformance/lib/pins.mjs';
import { tool } from './conformance/lib/tools.mjs';

const LAST_COMMIT_WITHOUT_LINT = '51830e0';

/**
 * @param {string} command
 * @param {...string} args
 * @returns {string[]} The files that git lists.
 */
function gitFiles(command, ...args) {
  return execFileSync('git', [command, '-z', ...args], { encoding: 'utf8' }).split('\0').filter(Boolean);
}

/**
 * Fixtures are left out, since many are wrong on purpose.
 * @param {string} file
 * @returns {boolean}
 */
function isJavaScriptSource(file) {
  if (/(^|\/)testdata\//.test(file) || !fs.lstatSync(file).isFile()) return false;
  return /\.([cm]?js|jsx)$/.test(file) || /^#!.*\bnode\b/.test(fs.readFileSync(file, 'utf8'));
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const added = gitFiles('diff', '--name-only', '--find-renames', '--diff-filter=A', LAST_COMMIT_WITHOUT_LINT, '--');
const untracked = gitFiles('ls-files', '--others', '--exclude-standard');
const files = [...added, ...untracked].filter(isJavaScriptSource);

// ESLint only warns of a file that no rule covers, so a warning fails too.
const eslint = [`${keptInstall(linterProject)}/node_modules/eslint/bin/eslint.js`, '--config', 'scripts/eslint.config.mjs', '--max-warnings', '0'];
const { status } = spawnSync(tool('node24'), [...eslint, '--', ...files], { stdio: 'inherit' });
console.log(`ESLint ${status === 0 ? 'passed' : 'failed'} on ${files.length} files`);

const watcher = files.filter((file) => file.startsWith('assets/watcher/'));
const types = ['--types', 'node', '--typeRoots', `${keptInstall(linterProject)}/node_modules/@types`, '--skipLibCheck'];
const tsc = [`${tool('typescript')}/bin/tsc`, '--noEmit', '--allowJs', '--checkJs', '--strict', '--module', 'node16', '--target', 'es2023', ...types];
const checked = spawnSync(tool('node24'), [...tsc, ...watcher], { stdio: 'inherit' });
console.log(`tsc ${checked.status === 0 ? 'passed' : 'failed'} on ${watcher.length} files`);
process.exit(status === 0 && checked.status === 0 ? 0 : 1);
