// Vite, building for a server. The server's side is what runs when Node starts the build. A worker's is the bundle, which is not run.
export const tools = { vite: '8.4.5' };

export function build(app) {
  const built = app.run();
  if (built.fails || app.about.isWorker) return { ...built, sides: { worker: app.read('dist') } };
  const { fails, log } = app.run('node dist/server.js');
  return { fails, log: built.log + log, sides: { server: log } };
}
