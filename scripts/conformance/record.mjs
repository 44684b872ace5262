#!/usr/bin/env node
// Builds the apps of the suite `frameworks` with the real tools, and writes the answers into their files. See lib/frameworks.mjs.
//
//   record.mjs [--stale] [FRAMEWORK [CASE...]]    --stale leaves out the cases that have not changed since they were recorded
//
// It needs Linux's unshare and ip, since the builds get no network. LOG=1 prints what each build prints.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { appAt } from './lib/builds.mjs';
import { filesOf, frameworkNames, inputsOf, loadFramework, markOf, writeWithTools } from './lib/frameworks.mjs';
import { keptInstall } from './lib/pins.mjs';
import { tool } from './lib/tools.mjs';

const options = { stale: { type: 'boolean' }, isolated: { type: 'boolean' } };
const { positionals: [only, ...names], values } = parseArgs({ allowPositionals: true, options });

/** One file, package or import to a line. */
function format(value, indent = '', isOnOneLine = false) {
  const line = JSON.stringify(value);
  if (typeof value !== 'object' || value === null || isOnOneLine || line.length < 100) return line;
  const inner = `${indent}  `;
  if (Array.isArray(value)) return `[\n${value.map((item) => inner + format(item, inner, !item?.name)).join(',\n')}\n${indent}]`;
  const member = ([key, item]) => `${inner}${JSON.stringify(key)}: ${format(item, inner, indent.length > 4 && key !== 'answers')}`;
  const members = Object.entries(value).map(member);
  return `{\n${members.join(',\n')}\n${indent}}`;
}

function answerTo({ specifier, side, among }, files, sides) {
  if (sides[side] === undefined) throw new Error(`the recorder has no side ${side}`);
  const start = among ?? `node_modules/${specifier.match(/^(@[^/]+\/)?[^/]+/)[0]}/`;
  const found = Object.keys(files).filter((file) => file.startsWith(start) && sides[side].includes(markOf(file)));
  if (found.length !== 1) throw new Error(`on the side ${side}, ${specifier} left the marks of ${found.join(' and ') || 'no file'}`);
  return found[0];
}

async function record(framework, app) {
  const root = writeWithTools(framework, app);
  const { fails, log, sides } = await framework.build(appAt(root, app));
  if (process.env.LOG) console.log(log);
  if (!process.env.KEEP) fs.rmSync(root, { recursive: true, force: true });
  if (fails && !(app.suspect && log.includes(app.suspect.says))) throw new Error(`it fails, and not at its suspect:\n${log.slice(-2500)}`);
  const answers = fails ? [] : (app.imports ?? []).map((asked) => answerTo(asked, filesOf(framework, app), sides));
  return { inputs: inputsOf(framework, app), fails, answers };
}

async function recordAll(framework) {
  for (const app of framework.content.cases) {
    if (names.length && !names.includes(app.name) || values.stale && app.recorded?.inputs === inputsOf(framework, app)) continue;
    try {
      app.recorded = await record(framework, app);
      console.log(`${framework.name} ${app.name}: ${app.recorded.fails ? 'fails' : 'builds'} ${app.recorded.answers.join(' ')}`);
      fs.writeFileSync(framework.file, `${format(framework.content)}\n`);
    } catch (error) {
      console.log(`${framework.name} ${app.name}: NOT RECORDED, since ${error.message}`);
      process.exitCode = 1;
    }
  }
}

const frameworks = await Promise.all((only ? [only] : frameworkNames()).map(loadFramework));
if (values.isolated) {
  for (const framework of frameworks) await recordAll(framework);
} else {
  for (const framework of frameworks) keptInstall(framework.project);
  const again = [tool('node24'), process.argv[1], '--isolated', ...process.argv.slice(2)];
  const isolate = ['--map-root-user', '--net', 'sh', '-c', 'ip link set lo up && exec "$@"', 'sh'];
  process.exitCode = spawnSync('unshare', [...isolate, ...again], { stdio: 'inherit' }).status ?? 1;
}
