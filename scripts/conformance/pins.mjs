#!/usr/bin/env node
// Writes the lockfiles in pins/, or installs from them ahead of the suites. See README.md.
import fs from 'node:fs';
import path from 'node:path';
import { frameworkNames, loadFramework } from './lib/frameworks.mjs';
import { linterProject } from './lib/linter.mjs';
import { monorepoProject } from './lib/monorepo.mjs';
import { keptInstall, pinFile, pinsDir, writePin } from './lib/pins.mjs';
import { MANAGERS, breakSides, browserProject, corpusProject, upgradeSides } from './lib/projects.mjs';
import { toolProjects } from './lib/tools.mjs';
import { workbenchProject } from './lib/workbench.mjs';

const cases = (name) => JSON.parse(fs.readFileSync(new URL(`cases/${name}.json`, import.meta.url), 'utf8'));

const keptProjects = [
  ...Object.values(toolProjects),
  ...MANAGERS.flatMap((manager) => [corpusProject(cases, manager), browserProject(cases, manager)]),
  workbenchProject,
  linterProject,
];
const scratchProjects = [...MANAGERS.flatMap((manager) => upgradeSides(cases, manager)), ...cases('breaks').flatMap(breakSides), monorepoProject];
// Only record.mjs installs these.
const frameworkProjects = (await Promise.all(frameworkNames().map(loadFramework))).map((framework) => framework.project);
const projectsByPin = new Map([...keptProjects, ...scratchProjects, ...frameworkProjects].map((project) => [pinFile(project), project]));

function removeUnusedPins() {
  for (const name of fs.readdirSync(pinsDir, { recursive: true })) {
    const file = path.join(pinsDir, name);
    if (fs.statSync(file).isFile() && !projectsByPin.has(file)) fs.rmSync(file);
  }
}

function update(names) {
  const projects = [...projectsByPin.values()];
  const isNamed = (project, name) => project.name === name || path.dirname(project.name) === name;
  const unknown = names.find((name) => !projects.some((project) => isNamed(project, name)));
  if (unknown) throw new Error(`no suite installs ${unknown}`);
  for (const project of projects) {
    if (names.length && !names.some((name) => isNamed(project, name))) continue;
    writePin(project);
    console.log(path.relative(process.cwd(), pinFile(project)));
  }
  removeUnusedPins();
}

const [command, ...names] = process.argv.slice(2);
if (command === 'update') {
  update(names);
} else if (command === 'install' && !names.length) {
  for (const project of keptProjects) keptInstall(project);
} else {
  console.error('usage: pins.mjs update [NAME...] | pins.mjs install');
  process.exit(2);
}
