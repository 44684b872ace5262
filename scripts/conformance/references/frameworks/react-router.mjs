// React Router. The server's side is what runs when its build is imported.
export const tools = {
  '@react-router/dev': '7.18.7', '@react-router/node': '7.18.7', isbot: '5.2.5', react: '19.3.1', 'react-dom': '19.3.1',
  'react-router': '7.18.7', vite: '8.4.5',
};

export function build(app) {
  const built = app.run();
  if (built.fails) return built;
  const { fails, log } = app.run('node build/server/index.js');
  return { fails, log: built.log + log, sides: { server: log, browser: app.read('build/client') } };
}
