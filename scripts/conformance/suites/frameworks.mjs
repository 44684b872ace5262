// Small apps, against what their frameworks' real builds did. lib/frameworks.mjs describes a case, and record.mjs records it.
//
// --topic names the frameworks. Nothing is installed, unless INSTALLED=1 has mapview read each app with the real tools in it.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { frameworkNames, inputsOf, loadFramework, writeWithStandIns, writeWithTools } from '../lib/frameworks.mjs';

const FAULTS = ['unresolved', 'does not load'];

function ask(mapview, root, args) {
  const run = spawnSync(mapview, [...args, '--format', 'json'], { cwd: root, encoding: 'utf8', timeout: 120_000, maxBuffer: 2 ** 28 });
  try {
    return { status: run.status, ...JSON.parse(run.stdout) };
  } catch {
    return { status: run.status, error: run.error?.message ?? run.stderr.slice(0, 300) };
  }
}

/** A build that passes allows no fault. One that fails needs a fault, with the suspect's file in it. */
function agreesOnBuild({ recorded, suspect, mayDoubt }, { status, findings = [] }) {
  if (!recorded.fails) return status === 0;
  const counts = (finding) => FAULTS.includes(finding.kind) || mayDoubt && finding.kind === 'doubt';
  return (status === 1 || Boolean(mayDoubt)) && findings.some((finding) => counts(finding) && JSON.stringify(finding).includes(suspect.from));
}

function checkApp({ mapview, check }, framework, app) {
  const label = `${framework.name} ${app.name}`;
  if (app.recorded?.inputs !== inputsOf(framework, app)) throw new Error(`${label} has changed; run record.mjs --stale ${framework.name}`);
  const root = (process.env.INSTALLED ? writeWithTools : writeWithStandIns)(framework, app);
  const show = (value) => JSON.stringify(value)?.replaceAll(root, '').slice(0, 500);
  app.recorded.answers.forEach((want, n) => {
    const { specifier, from, program } = app.imports[n];
    const got = ask(mapview, root, ['trace', specifier, '--from', from, ...(program ? ['--program', program] : [])]);
    const holds = got.url === pathToFileURL(path.join(root, want)).href;
    check(holds, () => `${label} ${show(app.imports[n])}\n  want ${want}\n  got  ${show(got.url ?? got.error)} in ${got.program}`);
  });
  const report = ask(mapview, root, ['check', '--load']);
  const built = app.recorded.fails ? `fails in ${app.suspect.from}` : 'passes';
  const found = report.error ?? report.findings?.map(({ kind, file, specifier, cause }) => [kind, file, specifier, cause]);
  check(agreesOnBuild(app, report), () => `${label}: the build ${built}\n  check --load exits with ${report.status}: ${show(found)}`);
}

export default async function (context) {
  for (const name of context.topics ?? frameworkNames()) {
    const framework = await loadFramework(name);
    for (const app of framework.content.cases) checkApp(context, framework, app);
  }
}
