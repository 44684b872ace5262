// What check --published takes a tarball to hold, against what each real package manager packs.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { random } from '../lib/generate.mjs';
import { tool, versionOf } from '../lib/tools.mjs';
import { scratchDir, writeTree } from '../lib/tree.mjs';

const FILES = ['index.js', 'cli.js', 'README.md', 'Licence.txt', 'readme.md~', 'CHANGELOG.md', 'a.orig', '.env', '.npmrc',
  'yarn.lock', 'bun.lock',
  'dist/index.js', 'dist/index.js.map', 'dist/index.d.ts', 'dist/a.test.js', 'dist/esm/index.js', 'dist/esm/package.json', 'dist/.DS_Store',
  'dist/test/a.js', 'dist-cjs/index.js', 'lib/index.js', 'lib/README.md', 'lib/dist/a.js', 'lib/node_modules/a/index.js', 'src/index.ts',
  'src/lib/a.ts', 'test/a.js', 'bin/run.js', 'Types/index.d.ts'];
const ITEMS = ['dist', 'dist/', './dist', '/dist', 'dist/*', 'dist/**', 'dist/**/*', 'dist/*.js', 'dist/**/*.js',
  'dist/**/*.{js,d.ts}', 'dist*',
  'dist/esm', 'dist/index.js', 'dist/esm/index.js', 'dist/**/!(*.test).js', 'lib', 'lib/index.js', 'src', 'index.js', './cli.js',
    '*.js', '*.md',
  '**/*.d.ts', '{lib,src}', 'bin', '.env'];
const EXCLUSIONS = ['!dist/test', '!**/test', '!**/*.map', '!*.map', '!dist/**/*.test.*', '!**/test/**', '!dist/index.js.map',
  '!dist/esm/'];
const LINES = ['dist', 'dist/', '/dist', 'dist/*', '*', '*.js', '*.map', '*.ts', 'test', 'test/', 'src/**', '/lib', 'esm', 'index.js',
  '.*', 'types',
  '**/test/**', '!dist', '!dist/**', '!dist/index.js', '!*.d.ts', '!index.js', '!lib/', '!/dist/esm/*.js', '# index.js'];

function workspaces(seed, count) {
  const { pick, chance, some } = random(seed);
  const files = { '.gitignore': 'node_modules\n*.md\n' };
  for (let n = 0; n < count; n++) {
    const manifest = { name: `p${n}`, version: '1.0.0' };
    if (chance(0.6)) manifest.files = [...some(ITEMS, 3), ...(chance(0.4) ? some(EXCLUSIONS, 2) : [])];
    if (chance(0.5)) manifest.main = pick(['index.js', './index.js', 'dist/index.js', './lib/index.js', 'dist/esm/index.js']);
    if (chance(0.3)) manifest.bin = pick(['cli.js', './bin/run.js', { run: 'dist/index.js' }]);
    if (chance(0.2)) manifest.browser = pick(['dist/esm/index.js', { './index.js': './lib/index.js' }]);
    if (chance(0.1)) manifest.directories = { bin: 'bin' };
    const own = Object.fromEntries(FILES.map((name) => [name, name.endsWith('.json') ? '{}' : '']));
    for (const name of ['.gitignore', '.npmignore', 'dist/.gitignore', 'lib/.npmignore']) if (chance(0.3)) own[name] = some(LINES,
      4).join('\n');
    for (const [name, text] of Object.entries({ ...own, 'package.json': manifest })) files[`packages/p${n}/${name}`] = text;
  }
  return files;
}

const PUBLISH_CONFIG = { main: 'out/main.js', module: 'out/module.js', browser: 'out/browser.js', bin: { run: 'out/bin.js' },
  type: 'module' };
const SOURCES = { main: 'src/main.js', module: 'src/module.js', browser: 'src/browser.js', bin: 'src/bin.js' };

function configured(range) {
  const scripts = ['src', 'out'].flatMap((dir) => Object.keys(SOURCES).map((name) => `${dir}/${name}.js`));
  const files = { 'pnpm-workspace.yaml': 'packages: [packages/*]\n', 'packages/base/package.json': { name: 'base', version: '1.0.0' } };
  for (const [name, publishConfig] of Object.entries({
    fields: PUBLISH_CONFIG, exports: { exports: { '.': './lib/a.js', './b': './lib/b.js' } }, directory: { directory: 'out' },
  })) {
    const manifest = { name, version: '1.0.0', ...SOURCES, files: ['lib'], dependencies: { base: range }, publishConfig };
    for (const file of [...scripts, 'lib/a.js', 'lib/b.js']) files[`packages/${name}/${file}`] = '';
    files[`packages/${name}/package.json`] = manifest;
    files[`packages/${name}/out/package.json`] = { name, version: '1.0.0', main: 'main.js' };
  }
  return files;
}

const MANAGERS = {
  npm11: { field: 'npm' }, npm12: { field: 'npm' }, yarn1: { field: 'yarn' },
  pnpm9: { field: 'pnpm', installs: true }, pnpm10: { field: 'pnpm', installs: true }, pnpm11: { field: 'pnpm', installs: true },
  pnpm: { field: 'pnpm', installs: true, isProgram: true }, yarn4: { field: 'yarn', installs: true },
  bun: { field: 'bun', installs: true, isProgram: true, pack: ['pm', 'pack'] },
};

function project(name, files) {
  const manifest = { private: true, workspaces: ['packages/*'], packageManager: `${MANAGERS[name].field}@${versionOf(name)}` };
  const root = writeTree(scratchDir(), { files: { ...files, 'package.json': manifest } });
  const env = {
    PATH: `${path.dirname(tool('node24'))}:${process.env.PATH}`, HOME: scratchDir(), YARN_ENABLE_TELEMETRY: '0',
    YARN_ENABLE_IMMUTABLE_INSTALLS: 'false', npm_config_update_notifier: 'false', pnpm_config_update_notifier: 'false',
      pnpm_config_pm_on_fail: 'ignore',
  };
  const [program, ...lead] = MANAGERS[name].isProgram ? [tool(name)] : [tool('node24'), tool(name)];
  const run = (args, cwd = root) => execFileSync(program, [...lead, ...args],
    { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 28, stdio: 'pipe' });
  return { root, run };
}

function published(mapview, cwd, ...args) {
  const { stdout, stderr } = spawnSync(mapview, ['check', '--published', ...args, '--format', 'json'],
    { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout).packages;
}

function compareLists({ mapview, check }, name, seed) {
  const files = workspaces(seed, 100);
  const { root, run } = project(name, files);
  const packed = Object.values(JSON.parse(run(['pack', '--workspaces', '--dry-run', '--json', '--ignore-scripts'])));
  for (const got of published(mapview, root)) {
    const want = packed.find((tarball) => tarball.name === got.name).files.map((file) => file.path);
    const differing = [...want.filter((file) => !got.files.includes(file)).map((file) => `lacks ${file}`),
      ...got.files.filter((file) => !want.includes(file)).map((file) => `has ${file}`)];
    const rules = Object.entries(files).filter(([file]) => file === `${got.path}/package.json` ||
      file.startsWith(`${got.path}/`) && file.endsWith('ignore'));
    check(differing.length === 0, () => `${name}, seed ${seed}: ${differing.join(', ')}\n  ${JSON.stringify(rules)}`);
  }
}

// The checkout must give the same scripts and the same table as the tarball that the manager makes of it.
function compareTarballs({ mapview, check }, name) {
  const { installs, pack = ['pack'] } = MANAGERS[name];
  const { root, run } = project(name, { ...configured(installs ? 'workspace:^' : '*'), ...(name === 'yarn4' && { 'yarn.lock': '' }) });
  if (installs) run(['install']);
  const essence = ({ files, entries }) => JSON.stringify([files.filter((file) => file.endsWith('.js')), entries.map((entry) => [entry.name,
    entry.results.map(({ profile, status, file }) => [profile, status, file])])]);
  for (const dir of ['fields', 'exports', 'directory'].map((folder) => path.join(root, 'packages', folder))) {
    const [got] = published(mapview, root, dir);
    run(pack, dir);
    const tarball = fs.readdirSync(dir, { recursive: true }).find((file) => file.endsWith('.tgz') && !file.includes('node_modules'));
    const [want] = published(mapview, root, path.join(dir, tarball));
    check(essence(got) === essence(want), () => `${name}, ${got.name}:\n  got  ${essence(got)}\n  want ${essence(want)}`);
  }
}

export default function (context) {
  for (const name of ['npm11', 'npm12']) for (const seed of context.seeds) compareLists(context, name, seed);
  for (const name of Object.keys(MANAGERS)) compareTarballs(context, name);
}
