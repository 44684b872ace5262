// Next.js. The server's side is what ran, while building or for a case's `routes`, since a package that is left to Node is in no bundle.
export const tools = { next: '16.5.3', react: '19.3.1', 'react-dom': '19.3.1' };

export async function build(app) {
  const built = app.run();
  if (built.fails) return built;
  const served = app.about.routes ? await app.serve('next start --hostname 127.0.0.1', app.about.routes) : { fails: false, log: '' };
  const log = built.log + served.log;
  return { fails: served.fails, log, sides: { server: log, browser: app.read('.next/static') } };
}
