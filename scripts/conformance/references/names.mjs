// Has the real tool read each query's configuration, and prints the file that it takes for the one name there.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { tool } from '../lib/tools.mjs';

const require = createRequire(path.resolve('package.json'));
const load = (name) => import(pathToFileURL(require.resolve(name)));
const fromTool = (name) => createRequire(path.join(tool(name), '..', '_'))(tool(name));

const babel = (key) => (file) => require('@babel/core').loadPartialConfigSync({ filename: path.resolve('a.js'), babelrcRoots: path.dirname(file) }).options[key][0].file.resolved;
const eslint = (file) => new (createRequire(path.join(tool('eslintrc'), '_'))('@eslint/eslintrc').Legacy.ConfigArrayFactory)().loadFile(file);
const jest = async (file) => (await require('jest-config').readConfig({}, file)).projectConfig;
const found = (dependency) => !dependency.error && dependency.filePath;

function typescript(file) {
  const ts = require('typescript');
  const source = ts.readJsonConfigFile(file, ts.sys.readFile);
  const { options, errors } = ts.parseJsonSourceFileConfigFileContent(source, ts.sys, path.dirname(file), {}, file);
  const noInputs = 18003;
  if (!options.types) return errors.every((error) => error.code === noInputs) && source.extendedSourceFiles[0];
  const from = path.join(path.dirname(file), '__inferred type names__.ts');
  return ts.resolveTypeReferenceDirective(options.types[0], from, options, ts.sys).resolvedTypeReferenceDirective?.resolvedFileName;
}

const readers = {
  'babel-preset': babel('presets'),
  'babel-plugin': babel('plugins'),
  'eslint-extends': (file) => eslint(file)[0].filePath,
  'eslint-plugin': (file) => found(Object.values(eslint(file)[0].plugins)[0]),
  'eslint-parser': (file) => found(eslint(file)[0].parser),
  'jest-setup': async (file) => (await jest(file)).setupFiles[0],
  'jest-preset': async (file) => (await jest(file)).displayName.name,
  'jest-environment': async (file) => (await jest(file)).testEnvironment,
  'vitest-setup': async (file) => {
    const config = await (await load('vitest/node')).resolveConfig({ config: file, root: path.dirname(file) });
    const [setup] = (config.vitestConfig ?? config.test).setupFiles;
    // What is not found at first goes to Vite as a path, when the tests run.
    return [setup, `${setup}.js`].find((name) => fs.existsSync(name));
  },
  'webpack-loader': (file, name) => new Promise((resolve) => {
    const resolver = require('webpack')({ context: path.dirname(file) }).resolverFactory.get('loader');
    resolver.resolve({}, path.dirname(file), name, {}, (error, result) => resolve(result));
  }),
  'postcss-plugin': async (file) => {
    const [plugin] = (await fromTool('postcss-load-config')({}, path.dirname(file))).plugins;
    return plugin().postcssPlugin;
  },
  'prettier-plugin': async (file) => {
    const prettier = fromTool('prettier');
    const { plugins } = await prettier.resolveConfig(path.resolve('a.js'), { config: file });
    return (await prettier.getSupportInfo({ plugins })).languages.find((language) => path.isAbsolute(language.name)).name;
  },
};

const read = readers[process.argv[2]] ?? typescript;
const answers = [];
for (const line of fs.readFileSync(0, 'utf8').trim().split('\n')) {
  const { from, specifier } = JSON.parse(line);
  process.chdir(path.dirname(from));
  try {
    const file = await read(from, specifier);
    answers.push(fs.statSync(file).isFile() ? { url: pathToFileURL(file).href } : { error: {} });
  } catch (error) {
    answers.push({ error: { message: error.message.slice(0, 120) } });
  }
}
// The tools leave their workers running.
process.stdout.write(answers.map((answer) => `${JSON.stringify(answer)}\n`).join(''), () => process.exit());
