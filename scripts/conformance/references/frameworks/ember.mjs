// Ember, built by Ember CLI or by Vite. The former leaves an app's imports to a loader in the browser, so its output is run too.
import fs from 'node:fs';
import vm from 'node:vm';

export const tools = {
  'ember-source': '6.8.4', 'ember-cli': '6.8.1', 'ember-cli-babel': '8.3.2', 'ember-cli-htmlbars': '6.3.0', 'ember-auto-import': '2.13.1',
  'ember-template-imports': '4.4.0', '@ember/optional-features': '2.2.0', '@glimmer/component': '2.2.1', 'loader.js': '4.7.0',
  '@babel/core': '7.29.21', webpack: '5.114.5', '@embroider/vite': '1.8.0', '@embroider/core': '4.6.10', '@embroider/compat': '4.1.27',
  '@rollup/plugin-babel': '7.2.1', 'babel-plugin-ember-template-compilation': '4.0.2', vite: '8.4.6',
};

/** Runs the scripts of the tests' page, or else of the app's, and asks their loader for the module app.js. */
function start(app) {
  const lines = [];
  const print = (text) => lines.push(text);
  const page = vm.createContext({ console: { log: print, warn: print }, setTimeout, clearTimeout });
  vm.runInContext('var window = globalThis, self = globalThis', page);
  try {
    for (const [, file] of (app.read('dist/tests', /\.html$/) || app.read('dist', /\.html$/)).matchAll(/<script src="([^"]+)"/g)) {
      vm.runInContext(fs.readFileSync(`${app.root}/dist${file}`, 'utf8'), page);
    }
    vm.runInContext('require("orchard/app")', page);
    return { fails: false, log: lines.join('\n') };
  } catch (error) {
    return { fails: true, log: error.stack };
  }
}

export function build(app) {
  const built = app.run();
  if (built.fails || fs.existsSync(`${app.root}/vite.config.mjs`)) return { ...built, sides: { browser: app.read('dist') } };
  const { fails, log } = start(app);
  return { fails, log: built.log + log, sides: { browser: log } };
}
