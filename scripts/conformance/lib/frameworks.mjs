// The cases of the suite `frameworks`: small apps, with answers that record.mjs took from real builds.
//
// cases/frameworks/NAME.json goes with the recorder references/frameworks/NAME.mjs, and has:
//   files       What each of its cases starts with. The recorder's tools and the case's `packages` are added to package.json.
//   standIns    Files that take the place of the real tools where those are not installed. Each tool gets a bare manifest anyway.
//   cases       A list of:
//     name, files, links    As for writeTree. In a file, MARK becomes a text that names the file and outlives a minifier.
//     packages    The manifests of made-up packages, by name. A script that one names, and `files` lacks, is written: it prints
//                 its mark and exports it as `pick`. It is an ES module if it ends in .mjs or has "esm" in its name.
//     imports     { specifier, from, program, side, among }. The answer is the one file whose mark is in the recorder's text for
//                 `side`, and whose path starts with `among`: by default the package's folder. So give each import its own package.
//                 Without `program`, mapview chooses.
//     suspect     { from, says }: the file with the import at which the build may fail, and a text that the tool then prints.
//     mayDoubt    Set where mapview cannot know, and so may give a doubt for a build that fails.
//     recorded    Written by record.mjs: { inputs, fails, answers }. `inputs` is a hash, which shows when the rest is out of date.
//
// A recorder exports `tools`, the packages to install by exact version, and `build(app)`. That runs with no network but loopback, and
// gives { fails, log, sides }, where `sides` has a text for each side. See references/frameworks/next.mjs, and lib/builds.mjs for `app`.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { keptInstall, npm } from './pins.mjs';
import { scratchDir, writeTree } from './tree.mjs';

const casesDir = fileURLToPath(new URL('../cases/frameworks', import.meta.url));

export const frameworkNames = () => fs.readdirSync(casesDir).filter((file) => file.endsWith('.json')).map((file) => path.parse(file).name);

export async function loadFramework(name) {
  const file = path.join(casesDir, `${name}.json`);
  const { tools, build } = await import(`../references/frameworks/${name}.mjs`);
  const project = { name: `frameworks/${name}`, manager: npm, files: { 'package.json': { private: true, dependencies: tools } } };
  return { name, file, tools, build, project, content: JSON.parse(fs.readFileSync(file, 'utf8')) };
}

export const markOf = (file) => `mark=${file}=`;

const stringsIn = (value) => (typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(stringsIn));

function packageFiles(name, manifest) {
  const files = { [`node_modules/${name}/package.json`]: { name, version: '1.0.0', ...manifest } };
  for (const script of stringsIn(manifest).filter((text) => /^[^*]+\.[cm]?js$/.test(text))) {
    const declaration = /\.mjs$|esm/.test(script) ? 'export const pick' : 'exports.pick';
    files[path.posix.join('node_modules', name, script)] = `console.log('MARK');\n${declaration} = 'MARK';\n`;
  }
  return files;
}

/** All the files of a case but the tools'. */
export function filesOf({ tools, content }, { files = {}, packages = {} }) {
  const madeUp = Object.entries(packages).map(([name, manifest]) => packageFiles(name, manifest));
  const all = Object.assign({}, ...madeUp, content.files, files);
  const versions = Object.fromEntries(Object.keys(packages).map((name) => [name, '1.0.0']));
  const manifest = { ...content.files?.['package.json'], ...files['package.json'] };
  all['package.json'] = { ...manifest, dependencies: { ...tools, ...versions, ...manifest.dependencies } };
  const marked = ([file, body]) => [file, typeof body === 'string' ? body.replaceAll('MARK', markOf(file)) : body];
  return Object.fromEntries(Object.entries(all).filter(([, body]) => body !== null).map(marked));
}

export function inputsOf(framework, app) {
  const asked = (app.imports ?? []).map(({ specifier, side, among }) => [specifier, side, among]);
  return createHash('sha1').update(JSON.stringify([filesOf(framework, app), app.links, asked, app.suspect?.says])).digest('hex').slice(0, 8);
}

export function writeWithStandIns(framework, app) {
  const manifests = Object.entries(framework.tools).map(([name, version]) => [`node_modules/${name}/package.json`, { name, version }]);
  const files = { ...Object.fromEntries(manifests), ...framework.content.standIns, ...filesOf(framework, app) };
  return writeTree(scratchDir(), { files, links: app.links });
}

/** The tools are hard links, since some treat a symbolic link, or a folder above the app, in a way of its own. */
export function writeWithTools(framework, app) {
  const root = scratchDir();
  const installed = path.join(keptInstall(framework.project), 'node_modules');
  const isSameDisk = fs.statSync(installed).dev === fs.statSync(root).dev;
  execFileSync('cp', [isSameDisk ? '-al' : '-a', installed, root]);
  const files = filesOf(framework, app);
  // Writing through a hard link would change the install.
  for (const file of Object.keys(files)) if (!file.endsWith('/')) fs.rmSync(path.join(root, file), { force: true });
  return writeTree(root, { files, links: app.links });
}
