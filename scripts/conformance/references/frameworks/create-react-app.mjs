// Create React App, and CRACO over it. A case that has the script "test" runs that too.
export const tools = {
  'react-scripts': '5.0.1', '@craco/craco': '7.1.0', react: '18.3.1', 'react-dom': '18.3.1', typescript: '4.9.5',
  // A peer of one of webpack's packages, which an install that ignores peers would give in an older version.
  ajv: '8.17.1',
};

export function build(app) {
  const built = app.run();
  const command = app.about.files['package.json']?.scripts?.test;
  const tested = command && !built.fails ? app.run(command) : { fails: false, log: '' };
  return { fails: built.fails || tested.fails, log: built.log + tested.log, sides: { browser: app.read('build'), test: tested.log } };
}
