// SvelteKit. The server's side is what ran while it prerendered.
export const tools = { '@sveltejs/kit': '2.70.4', '@sveltejs/vite-plugin-svelte': '7.3.3', svelte: '5.60.1', vite: '8.4.5' };

// It prerenders in a worker thread, whose last lines are lost unless they are written at once.
const LOG_AT_ONCE = encodeURIComponent('import fs from "node:fs"; console.log = (text) => fs.writeSync(1, text + "\\n");');

export function build(app) {
  const { fails, log } = app.run(`NODE_OPTIONS="--import=data:text/javascript,${LOG_AT_ONCE}" vite build`);
  return { fails, log, sides: { server: log, browser: app.read('.svelte-kit/output/client') } };
}
