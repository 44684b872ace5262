// Makes a random but repeatable project of style sheets. Each query is a sheet with one import, and each target has a mark of its own.
import { random } from './generate.mjs';

const STEMS = ['hues', 'grid', 'util', 'parts/card', 'parts/index', 'theme/index', 'index', 'main'];
const EXTENSIONS = ['.scss', '.scss', '.sass', '.css', '.css', '.less', '.import.scss'];
const NAMES = ['hues', 'grid', 'util', 'parts/card', 'parts', 'theme', 'main', 'gone', '_hues', 'parts/_card'];
const FIELDS = ['sass', 'style', 'less', 'main'];
const CONDITIONS = ['sass', 'style', 'less', 'import', 'require', 'browser', 'production', 'default'];

const STATEMENTS = {
  use: ['scss', (specifier) => `@use "${specifier}" as x;`],
  forward: ['sass', (specifier) => `@forward '${specifier}'`],
  sassImport: ['scss', (specifier) => `// not this one: @import "x";\n@import "${specifier}";`],
  less: ['less', (specifier) => `@import (once) "${specifier}";`],
  css: ['css', (specifier) => `@import "${specifier}";`],
  cssURL: ['css', (specifier) => `@import url(${specifier});`],
  tailwind: ['css', (specifier) => `@import "tailwindcss/utilities" source(none);\n@import "${specifier}";`],
  composes: ['module.css', (specifier) => `.own { composes: shared from "${specifier}"; }`],
  url: ['css', (specifier) => `.own { background: url("${specifier}"); }`],
};
const ENDINGS = {
  use: ['', '', '', '.scss', '.css'], forward: [''], sassImport: ['', '', '.scss'], less: ['', '', '.less'],
  css: ['', '.css', '.css'], cssURL: ['.css'], tailwind: ['', '.css'], composes: ['.css'], url: ['.svg'],
};
const ALL = Object.keys(STATEMENTS).filter((kind) => kind !== 'tailwind');

const VITE = (plugin = '') => `${plugin && "import tailwind from '@tailwindcss/vite';\n"}export default {
  plugins: [${plugin}],
  resolve: { alias: { '@': import.meta.dirname + '/src/shared' } },
  css: { preprocessorOptions: { scss: { loadPaths: ['lib'] }, sass: { loadPaths: ['lib'] }, less: { paths: ['lib'] } } },
};`;
const WEBPACK = `const css = { loader: 'css-loader', options: { modules: { auto: true } } };
export default {
  mode: 'production',
  resolve: { alias: { '@': import.meta.dirname + '/src/shared' } },
  module: { rules: [
    { test: /\\.css$/, use: [css] },
    { test: /\\.s[ac]ss$/, use: [css, { loader: 'sass-loader', options: { sassOptions: { loadPaths: ['lib'] } } }] },
    { test: /\\.less$/, use: [css, { loader: 'less-loader', options: { lessOptions: { paths: ['lib'] } } }] },
  ] },
};`;

export const PIPELINES = {
  sass: { kinds: ['use', 'forward', 'sassImport'], build: 'sass --load-path=lib --pkg-importer=node src:out', files: {} },
  vite: { kinds: ALL, build: 'vite build', files: { 'vite.config.mjs': VITE() } },
  tailwind: { kinds: ['tailwind'], build: 'vite build', files: { 'vite.config.mjs': VITE('tailwind()') } },
  webpack: { kinds: ALL, build: 'webpack', files: { 'webpack.config.mjs': WEBPACK } },
};

function marked(name, mark) {
  if (name.endsWith('.svg')) return `<svg id="${mark}"/>`;
  if (name.endsWith('.js')) return 'export default 1;';
  return name.endsWith('.sass') ? `.shared\n  content: "${mark}"\n` : `.shared { content: "${mark}"; }\n`;
}

export function generateStyles(seed, pipeline, queryCount = 250) {
  const { pick, chance, some } = random(seed);
  const { kinds, build, files: configuration } = PIPELINES[pipeline];
  const files = { ...configuration };
  const marks = {};
  const add = (name) => {
    if (name in files) return;
    const mark = `mark${Object.keys(marks).length}x`;
    marks[mark] = name;
    files[name] = marked(name, mark);
  };

  function fill(dir, count) {
    const names = Array.from({ length: count }, () => {
      const [stem, extension] = [pick(STEMS), chance(0.12) ? '.svg' : pick(EXTENSIONS)];
      return (/s[ac]ss$/.test(extension) && chance(0.5) ? stem.replace(/[^/]+$/, '_$&') : stem) + extension;
    });
    names.forEach((name) => add(`${dir}/${name}`));
    return names;
  }

  const packages = Array.from({ length: 14 }, (_, n) => (n % 4 ? `p${n}` : `@scope/p${n}`));
  for (const name of packages) {
    const targets = fill(`node_modules/${name}`, 14).filter((file) => !file.endsWith('.svg')).map((file) => `./${file}`);
    const manifest = { name, version: '1.0.0' };
    add(`node_modules/${name}/script.js`);
    for (const field of chance(0.8) ? some(FIELDS, 3) : []) manifest[field] = field === 'main' && chance(0.6) ? './script.js' : pick(targets);
    if (chance(0.45)) {
      const conditional = () => Object.fromEntries(some(CONDITIONS, 3).sort((a, b) => (a === 'default') - (b === 'default')).map((key) => [key, pick(targets)]));
      manifest.exports = { '.': conditional(), './hues': conditional(), ...(chance(0.6) && { './*': './*' }) };
    }
    files[`node_modules/${name}/package.json`] = manifest;
  }
  files['package.json'] = { name: 'app', scripts: { build }, dependencies: Object.fromEntries(packages.map((name) => [name, '1.0.0'])) };
  const folders = ['src/a', 'src/b', 'src/c'];
  [...folders, 'src/shared', 'lib', 'public'].forEach((dir) => fill(dir, 16));

  function specifierFor(kind) {
    const name = pick(NAMES) + pick(ENDINGS[kind]);
    if (chance(0.5)) return pick(['./', './', '', '', '../shared/', '@/', '~@/', '/', '/src/shared/']) + name;
    const isWhole = kind !== 'url' && kind !== 'composes' && chance(0.45);
    return pick(['', '', '', '~', ...(STATEMENTS[kind][0].startsWith('s') ? ['pkg:'] : [])]) + pick(packages) + (isWhole ? '' : `/${name}`);
  }

  const queries = Array.from({ length: queryCount }, (_, n) => {
    const kind = pick(kinds);
    const [extension, statement] = STATEMENTS[kind];
    const query = { specifier: specifierFor(kind), from: `${pick(folders)}/q${n}.${extension}` };
    files[query.from] = `${statement(query.specifier)}\n`;
    return query;
  });
  files['index.html'] = '<script type="module" src="/src/index.js"></script>';
  files['src/index.js'] = queries.map(({ from }) => `import './${from.slice('src/'.length)}';\n`).join('');
  return { files, marks, queries };
}
