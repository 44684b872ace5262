// The projects of real packages that the suites install, made from their cases.
import fs from 'node:fs';
import { npm } from './pins.mjs';
import { tool } from './tools.mjs';

const pnpm = {
  name: 'pnpm',
  lockfile: 'pnpm-lock.yaml',
  lockCommand: () => [tool('pnpm'), 'install', '--lockfile-only', '--no-frozen-lockfile'],
  installCommand: () => [tool('pnpm'), 'install', '--frozen-lockfile'],
  toPin: (lockfile) => lockfile.replace(/, tarball: [^,}]+/g, '').replace(/^ {4}deprecated: .*\n( {6}.*\n|\n(?= {6}))*/gm, ''),
};

const managers = { npm, pnpm };
export const MANAGERS = Object.keys(managers);

function app(name, manager, { dependencies, overrides }) {
  const files = { 'package.json': { name: 'app', version: '1.0.0', private: true, dependencies } };
  if (overrides && manager === 'npm') files['package.json'].overrides = overrides;
  if (overrides && manager === 'pnpm') files['pnpm-workspace.yaml'] = { overrides };
  return { name, manager: managers[manager], files };
}

const withEntryFile = (project) => ({ ...project, finish: (dir) => fs.writeFileSync(`${dir}/index.js`, '') });

export const corpusProject = (cases, manager) => withEntryFile(app('corpus', manager, { dependencies: cases('corpus') }));

export const browserProject = (cases, manager) => withEntryFile(app('browser', manager, cases('browser')));

export function upgradeSides(cases, manager) {
  const pairs = Object.entries(cases('upgrade').versions);
  return ['old', 'new'].map((side, n) => {
    const dependencies = Object.fromEntries(pairs.map(([name, pair]) => [name, pair[n]]));
    return app(`upgrade/${side}`, manager, { dependencies });
  });
}

/** A side is named after its packages, so that cases with the same side share a pin. */
export function breakSides(upgrade) {
  return [upgrade.old, upgrade.new].map((side) => {
    const packages = Object.entries({ ...side.dependencies, ...side.overrides }).map(([name, version]) => `${name}@${version}`);
    return app(`breaks/${packages.join('+').replaceAll('/', '-')}`, upgrade.manager ?? 'npm', side);
  });
}
