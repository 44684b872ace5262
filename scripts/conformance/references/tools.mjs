// Usage: tools.mjs PROFILE TOOLS. Answers a batch of queries about the project in the working folder with the real tool.
import fs from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** @typedef {{ specifier: string, from: string, mode: 'import' | 'require' }} Query */
/** @typedef {{ url?: string, error?: object }} Answer */
/** @typedef {(query: Query) => Answer | Promise<Answer>} Resolve */

const [profile, tools] = process.argv.slice(2);
const load = createRequire(`${tools}/`);
const FAILURE = { error: {} };
const EMPTY = { url: 'empty:' };

/**
 * @param {string | null | undefined} id a built-in's name, a URL, or a path with any query and fragment
 * @returns {Answer}
 */
function found(id) {
  if (!id) return FAILURE;
  if (isBuiltin(id)) return { url: id.replace(/^(node:)?/, 'node:') };
  if (!path.isAbsolute(id)) return id.startsWith('https:') ? { url: id } : FAILURE;
  const [file, suffix = ''] = id.split(/(?=[?#])(.*)/, 2);
  return { url: pathToFileURL(file).href + suffix };
}

/**
 * Asks from inside a production build, which bundles every package.
 * @param {boolean} ssr
 * @returns {Promise<Resolve>}
 */
function vite(ssr) {
  return new Promise((ready, fail) => {
    const ask = {
      name: 'ask',
      // The CommonJS plugin is taken out, since it would parse and wrap each module that is found.
      /** @param {{ plugins: { name: string }[] }} config */
      configResolved({ plugins }) {
        plugins.splice(0, Infinity, ...plugins.filter(({ name }) => !name.includes('commonjs')));
      },
      buildStart: {
        // The other plugins must have started first.
        order: 'post',
        sequential: true,
        /** @this {{ resolve(id: string, from: string, options: object): Promise<{ id: string } | null> }} */
        handler() {
          ready(async ({ specifier, from, mode }) => {
            const result = await this.resolve(specifier, from, { custom: { 'node-resolve': { isRequire: mode === 'require' } } });
            return result?.id.startsWith('__vite-browser-external') ? EMPTY : found(result?.id);
          });
          return new Promise(() => {});
        },
      },
    };
    const build = { ssr, write: false, rollupOptions: { input: fileURLToPath(import.meta.url) } };
    load('vite').build({ configFile: false, logLevel: 'silent', plugins: [ask], ssr: { noExternal: true }, build }).catch(fail);
  });
}

/**
 * The conditions are those that jest-runtime adds to the environment's, and the extensions are jest-config's defaults.
 * @param {string[]} environment
 * @returns {Resolve}
 */
function jest(environment) {
  const Resolver = load('jest-resolve').default;
  const extensions = ['.js', '.mjs', '.cjs', '.jsx', '.ts', '.mts', '.cts', '.tsx', '.json', '.node'];
  const shared = ['module-sync', 'default', ...environment];
  const conditions = { import: ['import', ...shared], require: ['require', 'node', ...shared] };
  return ({ specifier, from, mode }) => found(Resolver.findNodeModule(specifier, {
    basedir: path.dirname(from), conditions: conditions[mode], extensions, moduleDirectory: ['node_modules'],
  }));
}

/**
 * React Native's settings, for iOS.
 * @returns {Resolve}
 */
function metro() {
  const { resolve } = load('metro-resolver');
  /** @param {string} name */
  const fileSystemLookup = (name) => {
    if (!fs.existsSync(name)) return { exists: false };
    return { exists: true, type: fs.statSync(name).isDirectory() ? 'd' : 'f', realPath: fs.realpathSync.native(name) };
  };
  /** @param {string} name */
  const getPackageForModule = (name) => {
    for (let dir = path.resolve(name); dir !== '/' && path.basename(dir) !== 'node_modules'; dir = path.dirname(dir)) {
      if (fs.existsSync(`${dir}/package.json`)) return { rootPath: dir, packageJson: load(`${dir}/package.json`), packageRelativePath: path.relative(dir, name) };
    }
    return null;
  };
  const context = {
    fileSystemLookup, getPackageForModule, getPackage: load, doesFileExist: fs.existsSync,
    assetExts: new Set(), nodeModulesPaths: [], preferNativePlatform: true,
    mainFields: ['react-native', 'browser', 'main'], sourceExts: ['js', 'jsx', 'json', 'ts', 'tsx'],
    unstable_enablePackageExports: true, unstable_conditionNames: ['react-native'], unstable_conditionsByPlatform: {}, unstable_logWarning() {},
  };
  return ({ specifier, from, mode }) => {
    const result = resolve({ ...context, originModulePath: from, isESMImport: mode === 'import' }, specifier, 'ios');
    return result.type === 'empty' ? EMPTY : found(result.filePath);
  };
}

/**
 * Runs in Deno, whose import.meta.resolve takes no referrer: a module is put beside each one.
 * @returns {Resolve}
 */
function deno() {
  return async ({ specifier, from, mode }) => {
    if (mode === 'require') return found(createRequire(from).resolve(specifier));
    const probe = path.join(path.dirname(from), '.probe.mjs');
    if (!fs.existsSync(probe)) fs.writeFileSync(probe, 'export default (specifier) => import.meta.resolve(specifier);');
    const url = new URL((await import(pathToFileURL(probe).href)).default(specifier));
    if (url.protocol !== 'file:') return found(url.href);
    const file = fileURLToPath(url);
    return fs.statSync(file).isFile() ? found(fs.realpathSync(file) + url.search + url.hash) : FAILURE;
  };
}

/** @type {Record<string, () => Resolve | Promise<Resolve>>} */
const references = {
  vite: () => vite(false),
  'vite-ssr': () => vite(true),
  jest: () => jest(['node', 'node-addons']),
  'jest-jsdom': () => jest(['browser']),
  'react-native': metro,
  deno,
};

const lines = fs.readFileSync(0, 'utf8').split('\n').filter(Boolean);
const resolve = await references[profile]();
let answers = '';
for (const line of lines) {
  answers += JSON.stringify(await Promise.resolve(JSON.parse(line)).then(resolve).catch(() => FAILURE)) + '\n';
}
process.stdout.write(answers, () => process.exit());
