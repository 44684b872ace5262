// Nuxt. The server's side is what ran for a case's `routes`.
export const tools = { nuxt: '4.7.1', vue: '3.5.48' };

export async function build(app) {
  const built = app.run();
  if (built.fails) return built;
  const { fails, log } = await app.serve('node .output/server/index.mjs', app.about.routes);
  return { fails, log: built.log + log, sides: { server: log, browser: app.read('.output/public') } };
}
