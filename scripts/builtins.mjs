// Usage: node scripts/builtins.mjs NODE... > resolve/internal/loader/builtins.txt
// Lists the names that each built-in module exports, from one binary for each Node line, the oldest first.
// @ts-check
import { execFileSync } from 'node:child_process';

const lister = `
const names = {};
for (const id of [...require('module').builtinModules, 'test', 'test/reporters', 'sea', 'sqlite', 'ffi']) {
  const name = id.replace('node:', '');
  import('node:' + name).then((all) => (names[name] = Object.keys(all)), () => {});
}
process.on('exit', () => console.log(JSON.stringify({ line: parseInt(process.versions.node), names })));`;

/** @type {{line: number, names: Record<string, string[]>}[]} */
const nodes = process.argv.slice(2).map((node) => JSON.parse(execFileSync(node, ['--no-warnings', '-e', lister], { encoding: 'utf8' })));

/** @type {(lists: string[][]) => string[]} */
const union = (lists) => [...new Set(lists.flat())].sort();

console.log('# Made by scripts/builtins.mjs, on Linux. A name with "@" exists only in the Node lines after it.');
for (const id of union(nodes.map(({ names }) => Object.keys(names)))) {
  const having = nodes.filter(({ names }) => names[id]);
  const words = union(having.map(({ names }) => names[id])).map((name) => {
    const lines = having.filter(({ names }) => names[id].includes(name)).map(({ line }) => line);
    return lines.length === having.length ? name : `${name}@${lines}`;
  });
  console.log(id, ...words);
}
