// The upgrades of `breaks`, asked from the old lockfile alone. mapview's gate must fail exactly where Node stops running the program
// on a real install of the new side, and the project must stay as it was.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { install } from '../lib/pins.mjs';
import { breakSides } from '../lib/projects.mjs';
import { tool } from '../lib/tools.mjs';
import { scratchDir, writeTree } from '../lib/tree.mjs';

function runSide({ node, main, source }, side) {
  const root = writeTree(scratchDir(), { files: { '.nvmrc': `${node}\n`, [main]: `${source}\n` } });
  install(root, side);
  const { status, stderr } = spawnSync(tool(`node${node}`), [main], { cwd: root, encoding: 'utf8', timeout: 60_000 });
  fs.rmSync(`${root}/node_modules`, { recursive: true });
  return { root, runs: status === 0, error: stderr.match(/^\w*Error.*/m)?.[0].replaceAll(root, '') };
}

const filesIn = (root) => JSON.stringify(fs.readdirSync(root).map((name) => [name, fs.readFileSync(`${root}/${name}`, 'utf8')]));

export default function (context) {
  for (const upgrade of context.cases('breaks')) {
    const [before, after] = breakSides(upgrade).map((side) => runSide(upgrade, side));
    if (!before.runs) throw new Error(`${upgrade.name} does not run before the upgrade: ${before.error}`);
    const wanted = Object.entries({ ...upgrade.new.dependencies, ...upgrade.new.overrides })
      .filter(([name, version]) => upgrade.old.dependencies[name] !== version)
      .map(([name, version]) => `${name}@${version}`);
    const was = filesIn(before.root);
    const gate = spawnSync(context.mapview, ['try', ...wanted, '--fetch', '--fail-on', 'broken'], { cwd: before.root, encoding: 'utf8' });
    const said = filesIn(before.root) === was ? (gate.stdout || gate.stderr).split('\n')[0] : 'changed the project';
    context.check(gate.status === (after.runs ? 0 : 1) && filesIn(before.root) === was,
      () => `${upgrade.name}: try ${wanted.join(' ')}\n  Node: ${after.error ?? 'runs'}\n  mapview: ${said}`);
  }
}
