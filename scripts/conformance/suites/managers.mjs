// One project, installed by each real manager and linker. Node is asked every import from every package. Then the install is
// deleted, and mapview must say the same from the commit: once by downloading, and once from the manager's cache alone.
import { execFileSync, spawnSync } from 'node:child_process';
import path from 'node:path';
import { toLines } from '../lib/ask.mjs';
import { serve } from '../lib/registry.mjs';
import { tool, versionOf } from '../lib/tools.mjs';
import { scratchDir, writeTree } from '../lib/tree.mjs';

const MOST_UNKNOWN = 0.12;
const PUBLISHED = {
  'leaf@1.0.0': {}, 'leaf@2.0.0': {}, 'twin@1.0.0': {}, 'twin@2.0.0': {}, 'ghost@1.0.0': {}, 'host@1.0.0': {}, 'haunted@1.0.0': {}, 'dot.name@1.0.0': {},
  '@kit/left@1.0.0': { dependencies: { leaf: '^1.0.0', twin: '^1.0.0', ghost: '^1.0.0' } },
  'right@1.0.0': { dependencies: { leaf: '^2.0.0', twin: '^2.0.0' } },
  'plugin@1.0.0': { peerDependencies: { host: '^1.0.0' } },
};
const NAMES = ['leaf', 'twin', 'ghost', 'host', 'haunted', 'dot.name', '@kit/left', 'right', 'plugin', 'elder', 'app', '@app/ui', '@app/web', 'absent', 'pnpapi'];

// A package's main file is named after it, so that any answer tells which copy was found.
function filesOf(label, fields) {
  const [, name, version] = label.match(/(.+)@(.+)/);
  const main = `${label.replace('/', '+')}.js`;
  return {
    'package.json': { name, version, main, ...fields },
    [main]: `module.exports = { file: '${main}', require: (name) => require(name), import: (name) => import(name).then((found) => found.default) };\n`,
  };
}

function project(workspace, packageManager) {
  const inside = (dir, files) => Object.fromEntries(Object.entries(files).map(([name, body]) => [`${dir}/${name}`, body]));
  const dependencies = { leaf: '^2.0.0', '@kit/left': '^1.0.0', host: '^1.0.0', plugin: '^1.0.0', elder: 'npm:leaf@^1.0.0' };
  return {
    ...filesOf('app@1.0.0', { private: true, packageManager, workspaces: ['packages/*'], dependencies }),
    ...inside('packages/ui', filesOf('@app/ui@1.0.0', { dependencies: { right: '^1.0.0', leaf: '^1.0.0' } })),
    ...inside('packages/web', filesOf('@app/web@1.0.0', { dependencies: { '@app/ui': workspace, haunted: '^1.0.0', 'dot.name': '^1.0.0' } })),
    '.gitignore': 'node_modules\n.pnp.*\n.yarn\n',
  };
}

// Each importer is a workspace's file, and the declared names that lead on from it.
const [ROOT, UI, WEB] = ['app@1.0.0.js', 'packages/ui/@app+ui@1.0.0.js', 'packages/web/@app+web@1.0.0.js'];
const IMPORTERS = [[ROOT], [UI], [WEB], [ROOT, 'leaf'], [ROOT, 'elder'], [ROOT, 'plugin'], [ROOT, 'host'], [ROOT, '@kit/left'], [ROOT, '@kit/left', 'twin'],
  [ROOT, '@kit/left', 'ghost'], [UI, 'right'], [UI, 'leaf'], [UI, 'right', 'twin'], [WEB, 'haunted'], [WEB, 'dot.name']];
const QUESTIONS = IMPORTERS.flatMap((importer) => NAMES.flatMap((specifier) => ['require', 'import'].map((mode) => ({ importer, specifier, mode }))));

const PROBE = `(async () => {
  const answers = [];
  for (const { importer: [file, ...names], specifier, mode } of ${JSON.stringify(QUESTIONS)}) {
    const from = names.reduce((found, name) => found.require(name), require(process.cwd() + '/' + file));
    try { answers.push((await from[mode](specifier))?.file ?? 'built in'); } catch (error) { answers.push(error.code ?? 'no code'); }
  }
  console.log(JSON.stringify(answers));
})();`;

function setUps(registry) {
  const node = (name) => [tool('node24'), tool(name)];
  const npm = (name, npmrc = '') => ({ install: [...node(name), 'install', '--no-audit'], workspace: '*', files: { '.npmrc': npmrc } });
  const pnpm = (name, yaml = '', npmrc = '') => ({
    install: [...(name === 'pnpm' ? [tool(name)] : node(name)), 'install', '--no-frozen-lockfile', `--registry=${registry}`],
    files: { 'pnpm-workspace.yaml': `packages: [packages/*]\n${yaml}\n`, '.npmrc': npmrc },
    // Whether the hoisted linker links the workspaces depends on the version, which only this field tells.
    packageManager: yaml.includes('hoisted') || npmrc.includes('hoisted') ? `pnpm@${versionOf(name)}` : undefined,
  });
  const berry = (yaml) => ({ install: [...node('yarn4'), 'install'], node: [...node('yarn4'), 'node'], files: { '.yarnrc.yml': `${yaml}\n`, 'yarn.lock': '' } });
  const bun = (files) => ({ install: [tool('bun'), 'install'], files });
  return {
    'npm 11': npm('npm11'),
    'npm 12': npm('npm12'),
    'npm 12, nested': npm('npm12', 'install-strategy=nested'),
    'npm 12, linked': npm('npm12', 'install-strategy=linked'),
    'pnpm 9': pnpm('pnpm9'),
    'pnpm 9, hoisted': pnpm('pnpm9', '', 'node-linker=hoisted'),
    'pnpm 10': pnpm('pnpm10'),
    'pnpm 10, hoisted': pnpm('pnpm10', 'nodeLinker: hoisted'),
    'pnpm 10, shamefully-hoist': pnpm('pnpm10', '', 'shamefully-hoist=true'),
    'pnpm 11': pnpm('pnpm11'),
    'pnpm 11, hoisted': pnpm('pnpm11', 'nodeLinker: hoisted'),
    'pnpm 11, publicHoistPattern': pnpm('pnpm11', 'publicHoistPattern: ["*ghost*"]'),
    'pnpm 12': pnpm('pnpm'),
    'pnpm 12, hoisted': pnpm('pnpm', 'nodeLinker: hoisted'),
    'pnpm 12, hoist: false': pnpm('pnpm', 'hoist: false'),
    'Yarn 1': { install: [...node('yarn1'), 'install', `--registry=${registry}`], workspace: '*' },
    "Yarn 4, Plug'n'Play": berry('pnpEnableEsmLoader: true'),
    "Yarn 4, Plug'n'Play, fallback all": berry('pnpEnableEsmLoader: true\npnpFallbackMode: all'),
    "Yarn 4, Plug'n'Play, fallback none": berry('pnpEnableEsmLoader: true\npnpFallbackMode: none'),
    "Yarn 4, Plug'n'Play, loose": berry('pnpEnableEsmLoader: true\npnpMode: loose'),
    'Yarn 4, node-modules': berry('nodeLinker: node-modules'),
    'Yarn 4, pnpm': berry('nodeLinker: pnpm'),
    'Bun, isolated': bun({}),
    'Bun, hoisted': bun({ 'bunfig.toml': '[install]\nlinker = "hoisted"\n' }),
    'Bun, hoisted by .npmrc': bun({ '.npmrc': 'node-linker=hoisted\n' }),
    Deno: { install: [tool('deno'), 'install'] },
  };
}

function environment(registry) {
  const home = scratchDir();
  return {
    PATH: `${path.dirname(tool('node24'))}:${process.env.PATH}`, HOME: home, NO_COLOR: '1', npm_config_registry: registry, NPM_CONFIG_REGISTRY: registry,
    npm_config_update_notifier: 'false', pnpm_config_update_notifier: 'false', pnpm_config_pm_on_fail: 'ignore', DENO_NO_UPDATE_CHECK: '1', YARN_CACHE_FOLDER: `${home}/yarn`, YARN_ENABLE_TELEMETRY: '0',
    YARN_NPM_REGISTRY_SERVER: registry, YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1', YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
  };
}

function run([program, ...args], options) {
  const { status, stdout, stderr } = spawnSync(program, args, { ...options, encoding: 'utf8', timeout: 120_000 });
  if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stdout.slice(-400)} ${stderr.slice(-400)}`);
  return stdout;
}

function askMapview(command, options) {
  const ask = (queries) => run(command, { ...options, input: toLines(queries) }).trim().split('\n').map((line) => JSON.parse(line));
  const files = new Map(IMPORTERS.map((importer) => [importer, `${options.cwd}/${importer[0]}`]));
  for (const depth of [1, 2]) {
    const deeper = IMPORTERS.filter((importer) => importer[depth] && files.get(importer));
    ask(deeper.map((importer) => ({ specifier: importer[depth], from: files.get(importer), mode: 'require' }))).forEach(({ url }, n) => files.set(deeper[n], url));
  }
  return ask(QUESTIONS.map(({ importer, specifier, mode }) => ({ specifier, mode, from: files.get(importer) }))).map(({ url, error }, n) => {
    if (!files.get(QUESTIONS[n].importer)) return 'UNKNOWN';
    return error?.code ?? (url.startsWith('file:') ? decodeURIComponent(path.basename(url)) : 'built in');
  });
}

export default async function (context) {
  const registry = await serve(Object.entries(PUBLISHED).map(([label, fields]) => filesOf(label, fields)));
  const probe = `${writeTree(scratchDir(), { files: { 'probe.cjs': PROBE } })}/probe.cjs`;
  console.log('| Manager and linker | Right | Unknown | Wrong | Right from its cache alone |\n|---|---|---|---|---|');
  for (const [name, { install, node = [tool('node24')], workspace = 'workspace:*', packageManager, files }] of Object.entries(setUps(registry))) {
    if (context.topics && !context.topics.some((topic) => name.includes(topic))) continue;
    const options = { cwd: writeTree(scratchDir(), { files: { ...project(workspace, packageManager), ...files } }), env: environment(registry) };
    run(install, options);
    const wanted = JSON.parse(run([...node, probe], options));
    for (const args of [['init'], ['add', '.'], ['commit', '-m', 'installed'], ['clean', '-ffdx']]) {
      execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], { ...options, stdio: 'ignore' });
    }
    const command = [context.mapview, 'resolve', '--batch', '--rev', 'HEAD', '--profile', 'node24'];
    const [fetched, cached] = [askMapview([...command, '--fetch'], { ...options, env: environment(registry) }), askMapview(command, options)];
    const count = (answers, holds) => answers.filter(holds).length;
    const [right, unknown] = [count(fetched, (got, n) => got === wanted[n]), count(fetched, (got) => got === 'UNKNOWN')];
    QUESTIONS.forEach(({ importer, specifier, mode }, n) => context.check([fetched[n], cached[n]].every((got) => got === wanted[n] || got === 'UNKNOWN'),
      () => `${name}: ${mode} ${specifier} from ${importer.join(' > ')}: want ${wanted[n]}, got ${fetched[n]}, and from the cache ${cached[n]}`));
    const fromCache = count(cached, (got, n) => got === wanted[n]);
    context.check(unknown <= MOST_UNKNOWN * QUESTIONS.length, () => `${name}: ${unknown} of ${QUESTIONS.length} answers are unknown`);
    context.check(fromCache === right, () => `${name}: its cache gives ${fromCache} right answers, and a download ${right}`);
    console.log(`| ${name} | ${right} | ${unknown} | ${QUESTIONS.length - right - unknown} | ${fromCache} |`);
  }
}
