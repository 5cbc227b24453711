// Refreshes what the docs take from the source.
// Given the JSON of `npm run bench` or `lek compare`, it also puts those figures in the docs.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Figure } from '../bench/benchmark.ts';
import { ROOT } from '../bench/programs.ts';
import type { Comparison } from '../compare/report.ts';
import { comparisonChart } from './chart.ts';
import { benchTable, comparisonPage } from './figures.ts';
import { currentGuide, currentTables, currentTesting, refilled } from './pages.ts';

writeFileSync(join(ROOT, 'docs/orms.md'), await currentGuide(ROOT));
writeFileSync(join(ROOT, 'docs/tables.md'), await currentTables(ROOT));
writeFileSync(join(ROOT, 'docs/testing.md'), await currentTesting(ROOT));

const blocks = new Map<string, string>();
for (const path of process.argv.slice(2)) {
  const run: Comparison | { results: Record<string, Figure[]> } = JSON.parse(readFileSync(path, 'utf8'));
  if ('results' in run) {
    for (const [name, figures] of Object.entries(run.results))
      if (figures.length > 0) blocks.set(name, benchTable(figures));
  } else if (run.database.startsWith('SQLite')) {
    blocks.set('compare-sqlite', comparisonPage(run));
    writeFileSync(join(ROOT, 'docs/performance.svg'), comparisonChart(run));
  } else blocks.set('compare-postgres', comparisonPage(run));
}
const page = join(ROOT, 'docs/performance.md');
if (blocks.size > 0) writeFileSync(page, await refilled(page, 'figures', (name) => blocks.get(name)));
