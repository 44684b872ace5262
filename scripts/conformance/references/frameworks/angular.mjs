// The Angular CLI's application builder.
const framework = ['common', 'compiler', 'compiler-cli', 'core', 'platform-browser', 'platform-server', 'router'];

export const tools = {
  '@angular/cli': '22.3.1', '@angular/build': '22.3.1', '@angular/ssr': '22.3.0', rxjs: '7.8.2', tslib: '2.9.1', typescript: '6.0.3',
  ...Object.fromEntries(framework.map((name) => [`@angular/${name}`, '22.3.4'])),
};

export function build(app) {
  return { ...app.run(), sides: { browser: app.read('dist/orchard/browser'), server: app.read('dist/orchard/server') } };
}
