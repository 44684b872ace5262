// A repeatable monorepo of Vite apps and TypeScript libraries, each with its own configuration, and a few misspelt imports.
import { random } from './generate.mjs';
import { install, npm } from './pins.mjs';
import { scratchDir, writeTree } from './tree.mjs';

const APPS = 12;
const LIBRARIES = 48;
const FEATURES_EACH = 10;
const MODULES_PER_FEATURE = 10;
const TESTS_PER_FEATURE = 3;
const FUNCTIONS_PER_MODULE = 8;
const LIBRARIES_USED_EACH = 4;

const DEPENDENCIES = { 'date-fns': '4.1.0', react: '19.3.1', 'react-dom': '19.3.1', rxjs: '7.8.2', zod: '3.25.20' };
const TOOLS = { '@vitejs/plugin-react': '6.3.1', typescript: '5.9.3', vite: '8.4.2', vitest: '5.1.2' };
const EXTERNAL_IMPORTS = [['addDays', 'date-fns/addDays'], ['format', 'date-fns'], ['useState', 'react'], ['map', 'rxjs/operators'], ['z', 'zod']];

const upTo = (count) => Array.from({ length: count }, (_, n) => n);

/** A library uses only earlier ones, so there is no cycle. */
function workspaceList() {
  const { some } = random(1);
  const libraries = upTo(LIBRARIES).map((n) => `@shop/library${n}`);
  return [
    ...libraries.map((name, n) => ({ name, dir: `packages/library${n}`, uses: n ? some(libraries.slice(0, n), LIBRARIES_USED_EACH) : [] })),
    ...upTo(APPS).map((n) => ({ name: `@shop/app${n}`, dir: `apps/app${n}`, uses: some(libraries, LIBRARIES_USED_EACH), isApp: true })),
  ];
}

const workspaces = workspaceList();

function manifest({ name, uses, isApp }) {
  return {
    name,
    version: '1.0.0',
    private: true,
    type: 'module',
    exports: isApp ? undefined : { '.': './src/index.ts', './features/*': './src/features/*/index.ts' },
    scripts: { ...(isApp && { dev: 'vite', build: 'vite build' }), test: 'vitest run', typecheck: 'tsc' },
    dependencies: { ...DEPENDENCIES, ...Object.fromEntries(uses.map((library) => [library, '*'])) },
    devDependencies: TOOLS,
  };
}

export const monorepoProject = {
  name: 'monorepo',
  manager: npm,
  files: {
    'package.json': { name: 'shop', private: true, type: 'module', workspaces: ['apps/*', 'packages/*'] },
    ...Object.fromEntries(workspaces.map((workspace) => [`${workspace.dir}/package.json`, manifest(workspace)])),
  },
};

const ROOT_FILES = {
  '.gitignore': 'node_modules\ndist\n',
  'tsconfig.base.json': {
    compilerOptions: { target: 'es2022', module: 'esnext', moduleResolution: 'bundler', jsx: 'react-jsx', strict: true, noEmit: true, skipLibCheck: true },
  },
};

const VITEST_CONFIG = `import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { include: ['src/**/*.test.ts'] } });
`;

const APP_FILES = {
  'index.html': '<div id="root"></div>\n<script type="module" src="/src/main.tsx"></script>\n',
  'tsconfig.json': { extends: '../../tsconfig.base.json', compilerOptions: { paths: { '@/*': ['./src/*'] } }, include: ['src'] },
  'vite.config.ts': `import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react()],
  resolve: { alias: { '@': fileURLToPath(new URL('./src', import.meta.url)) } },
});
`,
  'vitest.config.ts': `import { defineConfig, mergeConfig } from 'vitest/config';
import viteConfig from './vite.config';

export default mergeConfig(viteConfig, defineConfig({ test: { include: ['src/**/*.test.ts'] } }));
`,
  'src/main.tsx': `import { createRoot } from 'react-dom/client';
import * as features from '@/index';

createRoot(document.getElementById('root')!).render(<p>{Object.keys(features).join()}</p>);
`,
};

const LIBRARY_FILES = {
  'tsconfig.json': { extends: '../../tsconfig.base.json', include: ['src'] },
  'vitest.config.ts': VITEST_CONFIG,
};

const functionSource = (n) => `
/** Sums the lines of an order that cost more than ${n}. */
export function total${n}(lines: readonly Line[], discount = 0): number {
  const counted = lines.filter((line) => line.price > ${n} && !/^gift-/.test(line.label));
  return counted.reduce((sum, { price, count = 1 }) => sum + price * count, 0) * (1 - discount / 100);
}
`;

function moduleSource(imports, hasMarkup) {
  return [
    ...imports.map(([name, specifier], n) => `import { ${name} as used${n} } from '${specifier}';\n`),
    `\nexport const parts: unknown[] = [${imports.map((_, n) => `used${n}`).join(', ')}];\n`,
    '\nexport interface Line {\n  label: string;\n  price: number;\n  count?: number;\n}\n',
    ...upTo(FUNCTIONS_PER_MODULE).map(functionSource),
    hasMarkup ? '\nexport const Total = ({ lines }: { lines: Line[] }) => <p className="total">{total0(lines)}</p>;\n' : '',
  ].join('');
}

const testSource = (module) => `import { expect, test } from 'vitest';
import { total0 } from './module${module}';

test('an empty order costs nothing', () => {
  expect(total0([])).toBe(0);
});
`;

const reExports = (stem, count, folder) => upTo(count).map((n) => `export * as ${stem}${n} from '${folder}/${stem}${n}';\n`).join('');

function importsOf({ uses, isApp }, feature, module, { pick, chance }) {
  const imports = [pick(EXTERNAL_IMPORTS)];
  if (module > 0) imports.push(['parts', `./module${pick(upTo(module))}`]);
  if (feature > 0) imports.push(['module0', `${isApp ? '@/features' : '..'}/feature${pick(upTo(feature))}`]);
  if (uses.length && chance(0.5)) imports.push(['feature0', pick(uses)]);
  if (uses.length && chance(0.5)) imports.push(['module0', `${pick(uses)}/features/feature${pick(upTo(FEATURES_EACH))}`]);
  return imports;
}

function workspaceFiles(workspace, dice) {
  const files = { ...(workspace.isApp ? APP_FILES : LIBRARY_FILES), 'src/index.ts': reExports('feature', FEATURES_EACH, './features') };
  for (const feature of upTo(FEATURES_EACH)) {
    const dir = `src/features/feature${feature}`;
    files[`${dir}/index.ts`] = reExports('module', MODULES_PER_FEATURE, '.');
    for (const module of upTo(MODULES_PER_FEATURE)) {
      const hasMarkup = dice.chance(workspace.isApp ? 0.6 : 0.2);
      files[`${dir}/module${module}.${hasMarkup ? 'tsx' : 'ts'}`] = moduleSource(importsOf(workspace, feature, module, dice), hasMarkup);
    }
    for (const module of upTo(TESTS_PER_FEATURE)) files[`${dir}/module${module}.test.ts`] = testSource(module);
  }
  return files;
}

// One of each kind of import, each in a different workspace.
export const TYPOS = {
  'apps/app0/src/misspelt.ts': '@/features/planted-typo-alias',
  'apps/app11/src/misspelt.ts': `${workspaces.at(-1).uses[0]}/features/planted-typo-export`,
  'packages/library47/src/misspelt.ts': './features/planted-typo-relative',
};

/** Returns the installed monorepo's folder, and how many files of its own it has. */
export function monorepo() {
  const dice = random(2);
  const files = { ...ROOT_FILES };
  for (const workspace of workspaces) {
    for (const [name, body] of Object.entries(workspaceFiles(workspace, dice))) files[`${workspace.dir}/${name}`] = body;
  }
  for (const [file, specifier] of Object.entries(TYPOS)) files[file] = `export { parts } from '${specifier}';\n`;
  const root = writeTree(scratchDir(), { files });
  install(root, monorepoProject);
  return { root, fileCount: Object.keys({ ...files, ...monorepoProject.files }).length };
}
