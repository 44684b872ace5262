// Generated style sheets, each import answered by a real build. mapview is not told which tool that is, and may mark no answer as a guess.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { askMapview, batch, referenceScript } from '../lib/ask.mjs';
import { generateStyles, PIPELINES } from '../lib/stylesheets.mjs';
import { tool } from '../lib/tools.mjs';
import { writeTree } from '../lib/tree.mjs';
import { caseDir } from '../lib/workbench.mjs';

export default function ({ mapview, seeds, topics, check }) {
  for (const seed of seeds) {
    for (const pipeline of topics ?? Object.keys(PIPELINES)) {
      const project = generateStyles(seed, pipeline);
      const root = writeTree(caseDir(), project);
      const queries = project.queries.map(({ specifier, from }) => ({ specifier, from: path.join(root, from), profile: 'auto' }));
      const built = batch([tool('node24'), referenceScript('styles.mjs'), pipeline], queries, root);
      askMapview(mapview, queries, root).forEach((got, n) => {
        const want = project.marks[built[n].mark];
        const agrees = want ? got.url === pathToFileURL(path.join(root, want)).href : got.error && got.error.code !== 'UNKNOWN';
        const { from } = project.queries[n];
        check(agrees && !got.guess, () => `${pipeline}, seed ${seed}, ${from}: ${project.files[from].trim().split('\n').at(-1)}\n`
          + `  want ${want ?? 'a failure'}\n  got  ${JSON.stringify(got).replaceAll(root, '')}`);
      });
    }
  }
}
