// Astro. The server's side is what ran, while prerendering or for a case's `routes`. A worker's is its bundle.
export const tools = {
  astro: '7.5.1', '@astrojs/cloudflare': '14.4.4', '@astrojs/node': '11.1.14', '@astrojs/react': '7.1.9',
  react: '19.3.1', 'react-dom': '19.3.1', wrangler: '4.173.1',
};

export async function build(app) {
  const built = app.run();
  if (built.fails) return built;
  const served = app.about.routes ? await app.serve('node dist/server/entry.mjs', app.about.routes) : { fails: false, log: '' };
  const log = built.log + served.log;
  // A short script is put in the page.
  const browser = app.read('dist/_astro', /\.(js|css)$/) + app.read('dist', /\.html$/).match(/<script.*?<\/script>/gs)?.join();
  return { fails: served.fails, log, sides: { server: log, browser, worker: app.read('dist/server') } };
}
