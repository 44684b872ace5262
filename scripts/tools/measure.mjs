// Usage: node scripts/tools/measure.mjs SUITES MAPVIEW [--profile a,b] [--on corpus,1,2] [--show N] [--tools DIR]
// Holds the profiles that the conformance suites have no reference for against their real tools: on a fifth of the
// corpus, and on the generated project of each seed. It fails if a profile scores under 99.9% on the corpus.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';

/** @import { Answer, Query } from './references.mjs' */

const PINNED = ['vite@7.3.8', 'jest-resolve@30.5.1', 'deno@2.9.6', 'metro-resolver@0.84.6'];
const LEAST = 0.999;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    profile: { type: 'string', default: 'vite,vite-ssr,deno,jest,jest-jsdom,react-native,workerd' },
    on: { type: 'string', default: 'corpus,1,2,3' },
    show: { type: 'string', default: '0' },
    tools: { type: 'string', default: path.join(os.tmpdir(), `mapview-${PINNED.join('-')}`) },
  },
});
if (positionals.length !== 2) {
  console.error('usage: measure.mjs SUITES MAPVIEW [--profile a,b] [--on corpus,1,2] [--show N] [--tools DIR]');
  process.exit(2);
}
const [suites, mapview] = positionals.map((name) => path.resolve(name));
const [{ agrees, askMapview, askReference, batch }, { generate }, { installed }, { tool }, { scratchDir, writeTree }] = await Promise.all(
  ['ask', 'generate', 'install', 'tools', 'tree'].map((name) => import(pathToFileURL(`${suites}/lib/${name}.mjs`).href)),
);

function installTools() {
  if (fs.existsSync(`${options.tools}/package-lock.json`)) return;
  fs.mkdirSync(options.tools, { recursive: true });
  fs.writeFileSync(`${options.tools}/package.json`, '{"private":true}');
  execFileSync('npm', ['install', '--silent', '--ignore-scripts', ...PINNED], { cwd: options.tools, stdio: ['ignore', 2, 2] });
}

/** @typedef {{ root: string, queries: Query[] }} Project */

/**
 * The corpus is copied, as hard links, since Deno's reference adds files to it.
 * @returns {Project}
 */
function corpus() {
  const { dir, queries } = installed('npm', JSON.parse(fs.readFileSync(`${suites}/cases/corpus.json`, 'utf8')));
  const root = scratchDir();
  execFileSync('cp', ['-al', `${dir}/.`, root]);
  return {
    root,
    queries: /** @type {Query[]} */ (queries)
      .filter(({ specifier }, n) => n % 5 === 0 && !isBuiltin(specifier))
      .map((query) => ({ ...query, from: root + query.from.slice(dir.length) })),
  };
}

/**
 * @param {number} seed
 * @returns {Project}
 */
function generated(seed) {
  const project = generate(seed);
  const root = writeTree(scratchDir(), project);
  return { root, queries: /** @type {Query[]} */ (project.queries).map(({ specifier, from, mode }) => ({ specifier, mode, from: `${root}/${from}` })) };
}

/**
 * @param {string} profile
 * @param {Project} project
 * @returns {(Answer | null)[]} null where the tool's answer cannot be read
 */
function askTool(profile, { root, queries }) {
  if (profile === 'workerd') {
    // esbuild's API does not tell a module that "browser" disables from one that it found.
    const disabled = askReference(queries.map((query) => ({ ...query, profile: 'webpack' })), root).map((/** @type {Answer} */ { url }) => url === 'empty:');
    return askReference(queries.map((query) => ({ ...query, profile: 'esbuild', conditions: ['workerd', 'worker', 'browser'] })), root)
      .map((/** @type {Answer} */ answer, /** @type {number} */ n) => (disabled[n] ? null : answer));
  }
  const deno = ['env', 'DENO_NO_UPDATE_CHECK=1', `DENO_DIR=${scratchDir()}`, tool('node24'), `${options.tools}/node_modules/deno/bin.cjs`,
    'run', '--quiet', '--allow-all', '--cached-only', '--no-lock', '--node-modules-dir=manual'];
  const script = `${root}/.references.mjs`;
  fs.copyFileSync(fileURLToPath(new URL('references.mjs', import.meta.url)), script);
  return batch([...(profile === 'deno' ? deno : [tool('node24')]), script, profile, path.resolve(options.tools)], queries, root);
}

installTools();
for (const on of options.on.split(',')) {
  const project = on === 'corpus' ? corpus() : generated(Number(on));
  const { root, queries } = project;
  for (const profile of options.profile.split(',')) {
    const wanted = askTool(profile, project);
    const got = askMapview(mapview, queries.map((query) => ({ ...query, profile })), root);
    const asked = [...queries.keys()].filter((n) => wanted[n]);
    const wrong = asked.filter((n) => !agrees(wanted[n], got[n]));
    for (const n of wrong.slice(0, Number(options.show))) {
      const { mode, specifier, from } = queries[n];
      const line = `  ${mode} ${specifier} from ${from}: want ${wanted[n]?.url ?? 'a failure'}, got ${got[n].url ?? got[n].error.message}`;
      console.log(line.replaceAll(`file://${root}/`, '').replaceAll(`${root}/`, ''));
    }
    const score = 1 - wrong.length / asked.length;
    console.log(`${profile} on ${on === 'corpus' ? on : `seed ${on}`}: ${asked.length - wrong.length} of ${asked.length}, ${(100 * score).toFixed(2)}%`);
    if (on === 'corpus' && !(score >= LEAST)) process.exitCode = 1;
  }
}
