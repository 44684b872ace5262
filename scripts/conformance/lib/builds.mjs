// What a framework's recorder may do with an app: run its tools, ask its server for pages, and read what the build wrote.
import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { tool } from './tools.mjs';
import { scratchDir } from './tree.mjs';

const PORT = 4517;
const QUIET = {
  CI: '1', NO_COLOR: '1', DO_NOT_TRACK: '1', NEXT_TELEMETRY_DISABLED: '1', NUXT_TELEMETRY_DISABLED: '1', ASTRO_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false', EXPO_NO_TELEMETRY: '1', EXPO_OFFLINE: '1', WRANGLER_SEND_METRICS: 'false',
};

async function statusOf(route, server) {
  for (let tries = 0; tries < 300 && server.exitCode === null; tries++) {
    try {
      const response = await fetch(`http://127.0.0.1:${PORT}${route}`, { signal: AbortSignal.timeout(30_000) });
      await response.arrayBuffer();
      return response.status;
    } catch {
      await sleep(200);
    }
  }
  return 0;
}

/** `about` is the case, for a recorder that has fields of its own there. */
export function appAt(root, about) {
  const PATH = [path.join(root, 'node_modules/.bin'), path.dirname(tool('node24')), '/usr/bin', '/bin'].join(':');
  const options = { cwd: root, env: { ...QUIET, PATH, HOME: scratchDir(), HOST: '127.0.0.1', PORT } };
  return {
    root,
    about,
    /** Runs a line of shell, by default the script "build". */
    run(command = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8')).scripts.build) {
      const { status, stdout, stderr, error } = spawnSync('sh', ['-c', command], { ...options, encoding: 'utf8', timeout: 900_000 });
      if (error) throw error;
      return { fails: status !== 0, log: stdout + stderr };
    },
    /** Starts a server that listens on $PORT. It fails unless each route is served. */
    async serve(command, routes = ['/']) {
      const server = spawn('sh', ['-c', `exec ${command}`], options);
      const closed = new Promise((resolve) => server.on('close', resolve));
      let log = '';
      let fails = false;
      for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (log += text));
      for (const route of routes) fails ||= await statusOf(route, server) !== 200;
      await sleep(200);
      server.kill('SIGKILL');
      await closed;
      return { fails, log };
    },
    /** The text of the files in a folder, by default its scripts. */
    read(dir, pattern = /\.[cm]?js$/) {
      if (!fs.existsSync(path.join(root, dir))) return '';
      const files = fs.readdirSync(path.join(root, dir), { recursive: true }).filter((name) => pattern.test(name));
      const paths = files.map((name) => path.join(root, dir, name)).filter((file) => fs.statSync(file).isFile());
      return paths.map((file) => fs.readFileSync(file, 'utf8')).join('\n');
    },
  };
}
