import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../src/bench/programs.ts';
import { operationsWith } from '../src/compare/built.ts';
import { readExcerpts } from '../src/compare/excerpts.ts';
import { OPERATIONS } from '../src/compare/operations.ts';
import { currentGuide, currentTables, currentTesting } from '../src/guide/pages.ts';

it('has the code that the stores have now (if not, run "npm run docs")', async () => {
  const guide = readFileSync(join(ROOT, 'docs/orms.md'), 'utf8');
  expect(guide).toContain('client.transaction.updateMany');
  expect(guide).toBe(await currentGuide(ROOT));
});

it('draws the tables as the migrations leave them (if not, run "npm run docs")', async () => {
  const page = readFileSync(join(ROOT, 'docs/tables.md'), 'utf8');
  expect(page).toContain('participants |o--o{ users : "participant_id"');
  expect(page).toBe(await currentTables(ROOT));
});

it('prints the first spec as the suite runs it (if not, run "npm run docs")', async () => {
  const page = readFileSync(join(ROOT, 'docs/testing.md'), 'utf8');
  expect(page).toContain(readFileSync(join(ROOT, 'e2e/first.spec.ts'), 'utf8'));
  expect(page).toBe(await currentTesting(ROOT));
});

it('has source from each store for every operation', () => {
  for (const { name, sources } of operationsWith(readExcerpts(ROOT))) {
    expect([name, ...sources.map(({ excerpts }) => excerpts.length)]).toEqual([
      name,
      ...Array(3).fill(OPERATIONS[name].regions.length),
    ]);
  }
});

it('finds the same files and functions, in the same order, in the three stores', () => {
  const outline = (orm) =>
    ['connect', 'store', 'records', 'transactions', 'lines', 'sums'].map((file) =>
      readFileSync(join(ROOT, `packages/store-${orm}/src/${file}.ts`), 'utf8')
        .match(/(?<=^export (async )?function )\w+/gm)
        .filter((name) => name !== 'insertInto'),
    );
  expect(outline('typeorm')).toEqual(outline('prisma'));
  expect(outline('mikro-orm')).toEqual(outline('prisma'));
});
