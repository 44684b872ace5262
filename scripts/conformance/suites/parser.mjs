// mapview's parser against esbuild's, on every script in the corpus. It tests this checkout's source, not the binary.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { keptInstall } from '../lib/pins.mjs';
import { corpusProject } from '../lib/projects.mjs';

const TEST = 'TestAgreesWithEsbuild';

export default function ({ cases, check }) {
  const corpus = keptInstall(corpusProject(cases, 'npm'));
  const { status, stdout, error } = spawnSync('go', ['test', '-count=1', '-v', '-run', `^${TEST}$`, './model/script'], {
    cwd: fileURLToPath(new URL('../../..', import.meta.url)),
    env: { ...process.env, CGO_ENABLED: '0', MAPVIEW_CORPUS: `${corpus}/node_modules` },
    stdio: ['ignore', 'pipe', 'inherit'],
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  if (error) throw error;
  console.log(stdout.trimEnd());
  // go test also succeeds when no test has that name.
  check(status === 0 && stdout.includes(`--- PASS: ${TEST}`), () => `${TEST} did not pass`);
}
