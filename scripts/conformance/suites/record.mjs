// Projects whose set-up only a run shows. Each import leads to a file that holds a mark, so what the real tool makes of the project says where
// it led. After `mapview record --write`, mapview must name the same files, also for imports that are written later.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { askMapview } from '../lib/ask.mjs';
import { tool } from '../lib/tools.mjs';
import { writeTree } from '../lib/tree.mjs';
import { caseDir } from '../lib/workbench.mjs';

const marked = (file) => [file, `console.log('<<${file}>>');\n`];

function twoFaced(name) {
  const dir = `node_modules/${name}`;
  const exports = { glazed: './glazed.js', browser: './browser.js', default: './plain.js' };
  return [[`${dir}/package.json`, { name, version: '1.0.0', exports }], ...Object.values(exports).map((file) => marked(path.join(dir, file)))];
}

const bundled = (statement) => `const path = require('node:path'), parts = path.resolve('app/parts');\n${statement}\n`;
const viteSettings = `configFile: false, logLevel: 'error', resolve: { alias: { Parts: parts }, conditions: ['glazed'] }`;
const viteBuild = (vite) => bundled(`import(${JSON.stringify(vite)}).then(({ build }) => build({ ${viteSettings},
  build: { write: false, minify: false, rollupOptions: { input: 'app/start.js' } } })).then(({ output }) => console.log(output[0].code));`);
const packed = (engine) => bundled(`${engine}({ mode: 'none', entry: './app/start.js', output: { path: path.resolve('dist') },
  resolve: { alias: { Parts: parts }, conditionNames: ['glazed', '...'] } }, (error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString('errors-only'));
  console.log(require('node:fs').readFileSync('dist/main.js', 'utf8'));
});`);

// Each is the program of a package that hides its tool. It prints what it builds, or what the code prints.
const launchers = () => ({
  vite: viteBuild('vite'),
  rollup: viteBuild(`${tool('vite7')}/dist/node/index.js`),
  webpack: packed(`require('webpack')`),
  rspack: packed(`require('${tool('rspack')}/dist/index.js').rspack`),
  esbuild: bundled(`console.log(require('esbuild').buildSync({ entryPoints: ['app/start.js'], bundle: true, write: false, platform: 'neutral',
    conditions: ['glazed'], alias: { Parts: parts } }).outputFiles[0].text);`),
  jest: bundled(`require('jest').run(['--runInBand=false', '--no-cache', '--config', JSON.stringify({ transform: {}, testMatch: ['**/app/start.js'],
    reporters: [path.resolve(__dirname, 'reporter.js')], moduleNameMapper: { '^Parts/(.*)$': parts + '/$1' },
    testEnvironmentOptions: { customExportConditions: ['glazed'] } })]);`),
  node: `new (require('node:worker_threads').Worker)(process.cwd() + '/app/start.js', { execArgv: ['--conditions=glazed'] });`,
});

const JEST_REPORTER = `module.exports = class { onTestResult(_, result) { for (const { message } of result.console ?? []) console.log(message); } };`;

function project(engine, launcher) {
  const statement = (specifier) => (engine === 'jest' || engine === 'node' ? `require('${specifier}');\n` : `import '${specifier}';\n`);
  const specifiers = (part, dependency) => (engine === 'node' ? [dependency] : [dependency, `Parts/${part}`]);
  const [now, later] = [specifiers('jug', 'lantern'), specifiers('bowl', 'wick')];
  const files = Object.fromEntries([
    ['package.json', { private: true, scripts: { build: 'kiln' }, dependencies: { kiln: '1', lantern: '1', wick: '1' } }],
    ['.gitignore', 'dist\n'],
    ['node_modules/kiln/package.json', { name: 'kiln', version: '1.0.0', bin: 'cli.js' }],
    ['node_modules/kiln/cli.js', launcher],
    ['node_modules/kiln/reporter.js', JEST_REPORTER],
    ['app/start.js', [...now, './more.js'].map(statement).join('') + (engine === 'jest' ? `test('it loads', () => {});\n` : '')],
    ['app/more.js', ''],
    marked('app/parts/jug.js'), ...twoFaced('lantern'), ...twoFaced('wick'),
  ]);
  const queries = [...now.map((specifier) => [specifier, 'app/start.js']), ...later.map((specifier) => [specifier, 'app/more.js'])];
  return { files, queries, laterFiles: Object.fromEntries([['app/more.js', later.map(statement).join('')], marked('app/parts/bowl.js')]) };
}

const run = (root, [program, ...args]) => spawnSync(program, args, { cwd: root, encoding: 'utf8', timeout: 240_000 });
const configIn = (root) => (fs.existsSync(`${root}/mapview.toml`) ? fs.readFileSync(`${root}/mapview.toml`, 'utf8') : '');
const recording = (mapview, command) => [mapview, 'record', '--write', '-o', 'dist.txt', '--', ...command];

function checkAnswers({ mapview, check }, label, root, queries, printed) {
  const asked = queries.map(([specifier, from]) => ({ specifier, from: `${root}/${from}`, profile: 'auto' }));
  askMapview(mapview, asked, root).forEach(({ url, guess, error }, n) => {
    const file = url?.startsWith('file:') && path.relative(root, fileURLToPath(url));
    check(printed.includes(`<<${file}>>`) && !guess, () => `${label}: ${queries[n][0]} gives ${file || error?.code}, guess: ${guess}\n${configIn(root)}`);
  });
}

function checkEngine(context, label, node, { files, queries, laterFiles }) {
  const { mapview, check } = context;
  const root = fs.realpathSync(writeTree(caseDir(), { files }));
  const command = [node, 'node_modules/kiln/cli.js'];
  const plain = run(root, command);
  if (plain.status !== 0) throw new Error(`${label} does not run: ${plain.stderr}`);
  const watched = run(root, recording(mapview, command));
  const isSame = watched.status === 0 && watched.stdout === plain.stdout && watched.stderr === plain.stderr;
  check(isSame, () => `${label}: under record it exits with ${watched.status}, or prints or builds something else\n${watched.stderr}`);
  const config = configIn(root);
  check(config !== '' && !config.includes(path.dirname(root)), () => `${label}: no patch, or one with a path of the machine\n${config}`);
  run(root, recording(mapview, command));
  check(configIn(root) === config, () => `${label}: a second recording changes mapview.toml\n${configIn(root)}`);
  writeTree(root, { files: laterFiles });
  checkAnswers(context, label, root, queries, run(root, command).stdout);
}

async function checkServer(context) {
  const launcher = bundled(`import('vite').then(({ createServer }) => createServer({ ${viteSettings}, optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false } })).then(async (server) => {
    console.log((await server.transformRequest('/app/start.js')).code, 'ready');
    setInterval(() => {}, 1000);
  });`);
  const { files, queries } = project('vite', launcher);
  const root = fs.realpathSync(writeTree(caseDir(), { files }));
  const [program, ...args] = recording(context.mapview, [tool('node24'), 'node_modules/kiln/cli.js']);
  const child = spawn(program, args, { cwd: root, detached: true, stdio: ['ignore', 'pipe', 'inherit'], timeout: 120_000 });
  let printed = '';
  child.stdout.on('data', (text) => {
    printed += text;
    // As a terminal does, to the whole group.
    if (printed.includes('ready')) process.kill(-child.pid, 'SIGINT');
  });
  const [status] = await once(child, 'exit');
  context.check(status === 130, () => `a server that is ended by Ctrl+C: record exits with ${status}`);
  const served = [...printed.matchAll(/"\/([^"?]+)/g)].map(([, file]) => `<<${file}>>`).join('');
  checkAnswers(context, 'a development server', root, queries.slice(0, 2), served);
}

export default async function (context) {
  for (const [engine, launcher] of Object.entries(launchers())) {
    for (const line of [24, 20]) checkEngine(context, `${engine} on Node ${line}`, tool(`node${line}`), project(engine, launcher));
  }
  await checkServer(context);
}
