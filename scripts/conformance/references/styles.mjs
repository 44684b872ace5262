// Builds each query's sheet with the real tool, in the project that is the working folder, and prints the marks in what comes out.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const require = createRequire(path.resolve('package.json'));
const load = (name) => import(pathToFileURL(require.resolve(name)));

async function withSass(sheets) {
  const sass = require('sass');
  const options = { loadPaths: ['lib'], importers: [new sass.NodePackageImporter()], logger: sass.Logger.silent };
  return sheets.map((sheet) => {
    try {
      return sass.compile(sheet, options).css;
    } catch {
      return '';
    }
  });
}

async function withVite(sheets) {
  const { build } = await load('vite');
  const { default: config } = await load('./vite.config.mjs');
  const outputs = [];
  for (const input of sheets) {
    const options = { write: false, assetsInlineLimit: 0, cssMinify: false, rolldownOptions: { input, treeshake: false } };
    const built = await build({ ...config, configFile: false, logLevel: 'silent', build: options }).catch(() => ({ output: [] }));
    const text = built.output.map((file) => file.code ?? Buffer.from(file.source).toString()).join('\n');
    // A public file stays where it is.
    const publicFile = `public${text.match(/url\("?(\/[^")]+)/)?.[1]}`;
    outputs.push(fs.existsSync(publicFile) ? fs.readFileSync(publicFile, 'utf8') : text);
  }
  return outputs;
}

async function withWebpack(sheets) {
  const { default: config } = await load('./webpack.config.mjs');
  const module = { rules: [...config.module.rules, { test: /\.svg$/, type: 'asset/inline', generator: { dataUrl: String } }] };
  const entry = Object.fromEntries(sheets.map((sheet, n) => [n, sheet]));
  const optimization = { minimize: false, emitOnErrors: true, concatenateModules: false };
  const compiler = require('webpack')({ ...config, entry, module, optimization, output: { path: path.resolve('dist'), library: 'sheet' } });
  await new Promise((resolve, reject) => compiler.run((error) => (error ? reject(error) : resolve())));
  return sheets.map((_, n) => fs.readFileSync(`dist/${n}.js`, 'utf8'));
}

const sheets = fs.readFileSync(0, 'utf8').trim().split('\n').map((line) => JSON.parse(line).from);
const builders = { sass: withSass, vite: withVite, tailwind: withVite, webpack: withWebpack };
const answers = (await builders[process.argv[2]](sheets)).map((output) => JSON.stringify({ mark: output.match(/mark\d+x/)?.[0] }));
// The tools leave their workers running.
process.stdout.write(`${answers.join('\n')}\n`, () => process.exit());
