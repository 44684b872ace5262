// Vite, Jest, Metro and Deno, each asked through its own resolver: on a fifth of the corpus, or with --seed on generated projects.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import { askReference, batch, checkAnswers, referenceScript } from '../lib/ask.mjs';
import { generate } from '../lib/generate.mjs';
import { installed } from '../lib/install.mjs';
import { corpusProject } from '../lib/projects.mjs';
import { tool } from '../lib/tools.mjs';
import { scratchDir, writeTree } from '../lib/tree.mjs';

const PROFILES = ['vite', 'vite-ssr', 'deno', 'jest', 'jest-jsdom', 'react-native', 'workerd'];
const LIBRARIES = { vite: 'vite7', 'vite-ssr': 'vite7', jest: 'jest-resolve', 'jest-jsdom': 'jest-resolve', 'react-native': 'metro-resolver' };

// The corpus is copied, as hard links, since Deno's reference adds files to it.
function corpus(context) {
  const { dir, queries } = installed(corpusProject(context.cases, 'npm'));
  const root = scratchDir();
  execFileSync('cp', ['-al', `${dir}/.`, root]);
  const sample = queries.filter(({ specifier }, n) => n % 5 === 0 && !isBuiltin(specifier));
  return { root, queries: sample.map((query) => ({ ...query, from: root + query.from.slice(dir.length) })) };
}

function generated(seed) {
  const project = generate(seed);
  const root = writeTree(scratchDir(), project);
  return { root, queries: project.queries.map(({ specifier, from, mode }) => ({ specifier, mode, from: `${root}/${from}` })) };
}

// An answer is null where the tool's cannot be read.
function askTool(profile, { root, queries }) {
  if (profile === 'workerd') {
    // esbuild's API does not tell a module that "browser" disables from one that it found.
    const disabled = askReference(queries.map((query) => ({ ...query, profile: 'webpack' })), root).map(({ url }) => url === 'empty:');
    return askReference(queries.map((query) => ({ ...query, profile: 'esbuild', conditions: ['workerd', 'worker', 'browser'] })), root)
      .map((answer, n) => (disabled[n] ? null : answer));
  }
  const script = `${root}/.references.mjs`;
  fs.copyFileSync(referenceScript('tools.mjs'), script);
  if (profile !== 'deno') return batch([tool('node24'), script, profile, tool(LIBRARIES[profile])], queries, root);
  return batch(['env', 'DENO_NO_UPDATE_CHECK=1', `DENO_DIR=${scratchDir()}`, tool('deno'),
    'run', '--quiet', '--allow-all', '--cached-only', '--no-lock', '--node-modules-dir=manual', script, profile, root], queries, root);
}

export default function (context) {
  for (const project of context.hasSeeds ? context.seeds.map(generated) : [corpus(context)]) {
    for (const profile of context.profiles ?? PROFILES) {
      const wanted = askTool(profile, project);
      const queries = project.queries.filter((_, n) => wanted[n]).map((query) => ({ ...query, profile }));
      checkAnswers(context, profile, project.root, queries, wanted.filter(Boolean));
    }
  }
}
