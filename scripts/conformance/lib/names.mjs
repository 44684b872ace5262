// Makes a random but repeatable set of configurations. Each has one name, in a package of its own, and each module tells its own path.
import { random } from './generate.mjs';

const json = (file, config) => (name) => [file, JSON.stringify(config(name))];
const script = (file, config) => (name) => [file, `export default ${JSON.stringify(config(name))};`];
const babel = (key) => ({ tool: '@babel/core', runs: 'babel src -d lib', config: json('.babelrc', (name) => ({ [key]: [name] })) });
const eslint = (config) => ({ tool: 'eslint', runs: 'eslint .', config: json('.eslintrc.json', config) });
const jest = (config) => ({ tool: 'jest', runs: 'jest', config: json('jest.config.json', config), rootMark: '<rootDir>/' });
const tsconfig = (config) => ({ tool: 'typescript', runs: 'tsc', config: json('tsconfig.json', config) });
const types = (moduleResolution, module) => ({
  ...tsconfig((name) => ({ compilerOptions: { module, moduleResolution, types: [name] } })), extension: '.d.ts', prefix: '@types/',
});

/** prefix is what the tool may put before a name, and entry is the file that it looks for in a package. */
export const NAMINGS = {
  'babel-preset': { ...babel('presets'), prefix: 'babel-preset-' },
  'babel-plugin': { ...babel('plugins'), prefix: 'babel-plugin-' },
  'eslint-extends': { ...eslint((name) => ({ extends: [name] })), prefix: 'eslint-config-' },
  'eslint-plugin': { ...eslint((name) => ({ plugins: [name] })), prefix: 'eslint-plugin-' },
  'eslint-parser': eslint((name) => ({ parser: name })),
  'jest-setup': jest((name) => ({ setupFiles: [name] })),
  'jest-preset': { ...jest((name) => ({ preset: name })), entry: 'jest-preset' },
  'jest-environment': { ...jest((name) => ({ testEnvironment: name })), prefix: 'jest-environment-' },
  'vitest-setup': { tool: 'vitest', runs: 'vitest', config: script('vitest.config.mjs', (name) => ({ test: { setupFiles: [name] } })) },
  'webpack-loader': { tool: 'webpack', runs: 'webpack', config: script('webpack.config.mjs', (name) => ({ module: { rules: [{ use: [name] }] } })) },
  'postcss-plugin': { tool: 'postcss', runs: 'postcss a.css', config: json('.postcssrc.json', (name) => ({ plugins: { [name]: {} } })) },
  'prettier-plugin': { tool: 'prettier', runs: 'prettier .', config: json('.prettierrc', (name) => ({ plugins: [name] })) },
  'tsconfig-extends': { ...tsconfig((name) => ({ extends: name })), extension: '.json', entry: 'tsconfig' },
  'types-bundler': types('bundler', 'esnext'),
  'types-nodenext': types('nodenext', 'nodenext'),
  'types-node10': types('node10', 'commonjs'),
};

const WORDS = ['red', 'green', 'blue', 'grey'];
const CONDITIONS = ['require', 'import', 'node', 'loader', 'types', 'browser', 'default'];
const CASES = 40;

const BODIES = {
  'babel-preset': '() => ({})',
  'babel-plugin': '() => ({})',
  'jest-preset': '{ displayName: __filename }',
  'postcss-plugin': '() => ({ postcssPlugin: __filename })',
  'prettier-plugin': '{ languages: [{ name: __filename, parsers: [] }] }',
};

export function generateNames(seed, topic) {
  const { tool, runs, config, prefix = '', entry = 'index', extension = '.js', rootMark = './' } = NAMINGS[topic];
  const { pick, chance } = random(seed * 100 + Object.keys(NAMINGS).indexOf(topic));
  const some = (items) => items.filter(() => chance(0.5));
  const body = { '.json': '{}', '.d.ts': '' }[extension] ?? `module.exports = ${BODIES[topic] ?? '{}'};`;
  const files = { 'package.json': { name: 'root', workspaces: ['cases/*'] } };
  const add = (dir, stems) => stems.forEach((stem) => (files[`${dir}/${stem}${extension}`] = body));

  const scoped = prefix.startsWith('@') ? ['@types/org__red'] : [`@org/${prefix}red`, `@org/${prefix.slice(0, -1) || 'main'}`, `@babel/${prefix.slice(6)}red`];
  for (const name of new Set([...WORDS.flatMap((word) => some([word, prefix + word, prefix + word])), '@org/red', ...scoped])) {
    const dir = `node_modules/${name}`;
    const manifest = { name, version: '1.0.0' };
    add(dir, ['lib/a', 'lib/b', ...some([entry, entry, 'index', 'extra'])]);
    for (const field of some(['main', pick(['loader', 'types', 'tsconfig', 'module'])])) manifest[field] = `./lib/${pick(['a', 'b'])}${extension}`;
    if (chance(0.3)) {
      const targets = some(CONDITIONS).map((condition) => [condition, `./lib/${pick(['a', 'b'])}${extension}`]);
      manifest.exports = { '.': Object.fromEntries(targets), ...(chance(0.5) && { './*': `./*${extension}` }) };
    }
    files[`${dir}/package.json`] = manifest;
  }

  const names = () => [
    pick(WORDS), pick(WORDS), pick(WORDS), prefix + pick(WORDS), `${pick(WORDS)}/extra`, `${prefix}${pick(WORDS)}/extra${extension}`, '@org/red', '@org',
    '@babel/red', pick(['./', rootMark]) + pick(['own', 'own', 'own/', `own/${entry}`]), `./own${extension}`, `own${extension}`,
    ...topic.startsWith('babel') ? [`module:${pick(WORDS)}`] : [],
  ];
  const queries = Array.from({ length: CASES }, (_, n) => {
    const [dir, specifier] = [`cases/${n}`, pick(names())];
    const [file, text] = config(specifier);
    add(dir, some(['own', `own/${entry}`, 'red']));
    files[`${dir}/package.json`] = { name: `case-${n}`, scripts: { go: runs }, devDependencies: { [tool]: '*' } };
    files[`${dir}/${file}`] = text;
    return { specifier, from: `${dir}/${file}` };
  });
  return { files, queries };
}
