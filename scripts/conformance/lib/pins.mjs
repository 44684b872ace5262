// Every install from a registry follows a lockfile in ../pins, so that no new release can change what a suite sees.
//
// A project is { name, manager, files }: `files` holds its manifests, and `name` is the path of its pin.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { scratchDir, writeTree } from './tree.mjs';

export const cacheDir = process.env.MAPVIEW_TOOLS ?? path.join(os.tmpdir(), 'mapview-tools');
export const pinsDir = fileURLToPath(new URL('../pins', import.meta.url));

// "resolved" names a registry's host. The others play no part in an install.
const UNPINNED_FIELDS = ['resolved', 'deprecated', 'funding', 'license'];

function withOnePackagePerLine(lockfile) {
  const { lockfileVersion, packages } = JSON.parse(lockfile);
  const lines = Object.entries(packages).map(([folder, entry]) => {
    // A link's "resolved" is the folder of a workspace.
    const fields = Object.entries(entry).filter(([field]) => entry.link || !UNPINNED_FIELDS.includes(field));
    return `${JSON.stringify(folder)}:${JSON.stringify(Object.fromEntries(fields))}`;
  });
  return `{"lockfileVersion":${lockfileVersion},"packages":{\n${lines.join(',\n')}\n}}\n`;
}

export const npm = {
  name: 'npm',
  lockfile: 'package-lock.json',
  lockCommand: () => ['npm', 'install', '--package-lock-only', '--lockfile-version=3', '--legacy-peer-deps', '--no-audit'],
  installCommand: () => ['npm', 'ci', '--legacy-peer-deps', '--no-audit'],
  toPin: withOnePackagePerLine,
};

export const pinFile = ({ name, manager }) => path.join(pinsDir, name + path.extname(manager.lockfile));

function readPin(project) {
  if (!fs.existsSync(pinFile(project))) throw new Error(`${project.name} has no pin; run scripts/conformance/pins.mjs update ${project.name}`);
  return fs.readFileSync(pinFile(project), 'utf8');
}

function runManager([program, ...args], project, cwd) {
  try {
    execFileSync(program, [...args, '--ignore-scripts'], { cwd, stdio: ['ignore', 'pipe', 'pipe'], maxBuffer: 2 ** 30 });
  } catch (error) {
    const said = `${error.stdout ?? ''}${error.stderr ?? error.message}`.replace(/^npm warn .*\n/gim, '');
    throw new Error(`${project.manager.name} failed on ${project.name}: ${said}`, { cause: error });
  }
}

/** Pins the newest versions that the project's manifests allow. */
export function writePin(project) {
  const { manager } = project;
  const dir = writeTree(scratchDir(), project);
  runManager(manager.lockCommand(), project, dir);
  const pin = manager.toPin(fs.readFileSync(path.join(dir, manager.lockfile), 'utf8'));
  const address = pin.match(/\w+:\/\/\S{1,80}/);
  if (address) throw new Error(`the pin of ${project.name} would name ${address[0]}`);
  fs.mkdirSync(path.dirname(pinFile(project)), { recursive: true });
  fs.writeFileSync(pinFile(project), pin);
}

/** The manager refuses a pin that does not fit the manifests. */
export function install(dir, project) {
  writeTree(dir, { files: { ...project.files, [project.manager.lockfile]: readPin(project) } });
  runManager(project.manager.installCommand(), project, dir);
}

/** Returns the folder of an install that is kept until its pin changes. `finish` gets a new install before any suite does. */
export function keptInstall(project) {
  const hash = createHash('sha1').update(JSON.stringify(project.files)).update(readPin(project)).digest('hex').slice(0, 8);
  const dir = path.join(cacheDir, `${path.basename(project.name)}-${hash}`);
  if (!fs.existsSync(dir)) {
    console.error(`installing ${project.name} with ${project.manager.name}`);
    fs.mkdirSync(cacheDir, { recursive: true });
    // It is put in place whole, so that an install which is cut short is never taken for a finished one.
    const draft = fs.mkdtempSync(path.join(cacheDir, 'draft-'));
    try {
      install(draft, project);
      project.finish?.(draft);
      if (!fs.existsSync(dir)) fs.renameSync(draft, dir);
    } finally {
      fs.rmSync(draft, { recursive: true, force: true });
    }
  }
  return fs.realpathSync(dir);
}
