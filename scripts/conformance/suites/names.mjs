// Generated configurations, each name answered by the tool that reads it. mapview may mark no answer as a guess.
import path from 'node:path';
import { agrees, askMapview, batch, referenceScript } from '../lib/ask.mjs';
import { generateNames, NAMINGS } from '../lib/names.mjs';
import { tool } from '../lib/tools.mjs';
import { writeTree } from '../lib/tree.mjs';
import { caseDir } from '../lib/workbench.mjs';

export default function ({ mapview, seeds, topics, check }) {
  for (const seed of seeds) {
    for (const topic of topics ?? Object.keys(NAMINGS)) {
      const project = generateNames(seed, topic);
      const root = writeTree(caseDir(), project);
      const queries = project.queries.map(({ specifier, from }) => ({ specifier, from: path.join(root, from), profile: 'auto' }));
      const wanted = batch([tool('node24'), referenceScript('names.mjs'), topic], queries, root);
      check(wanted.some((want) => want.url), () => `${topic}, seed ${seed}: the tool found nothing: ${JSON.stringify(wanted[0])}`);
      askMapview(mapview, queries, root).forEach((got, n) => {
        const show = (value) => JSON.stringify(value).replaceAll(root, '');
        check(agrees(wanted[n], got) && !got.guess, () => `${topic}, seed ${seed}, ${show(queries[n])}\n  want ${show(wanted[n])}\n  got  ${show(got)}`);
      });
    }
  }
}
