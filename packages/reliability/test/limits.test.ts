import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openFamily, runToEnd } from '@lek/testing';
import { expect, it } from 'vitest';
import { pairsFor } from './effort.ts';

const ROOT = join(import.meta.dirname, '../../..');
const PAGE = readFileSync(join(ROOT, 'docs/limits.md'), 'utf8');

/** The figure that the table gives for a limit, without its unit or its commas. */
function figureOf(name) {
  const [, figure] = PAGE.split('\n')
    .find((row) => row.includes(`\`${name}\``))
    .split('|')
    .slice(1);
  return /[\d,^]+/.exec(figure)[0].replaceAll(',', '');
}

it('has a row in the docs for each limit that the code exports, and for no other', () => {
  const sources = globSync('{apps,packages}/*/src/**/*.ts', { cwd: ROOT }).map((file) =>
    readFileSync(join(ROOT, file), 'utf8'),
  );
  const exported = sources.flatMap((source) => source.match(/(?<=export const )MAX_\w+/g) ?? []);
  expect(new Set(PAGE.match(/MAX_\w+/g))).toEqual(new Set(exported));
});

it.each(pairsFor(2))(
  'refuses what is just past a limit, naming the figure in the docs, with $orm on $database',
  async (backend) => {
    const { location } = await openFamily(backend);
    const script = join(import.meta.dirname, 'past-limits.ts');
    const { stdout, stderr } = await runToEnd(
      process.execPath,
      ['--max-old-space-size=400', script, location, backend.orm],
      { timeout: 50_000 },
    );
    expect(stderr).toBe('');
    const answers = Object.entries(JSON.parse(stdout));
    expect(answers.length).toBeGreaterThan(25);
    expect(answers.filter(([name, answer]) => !answer.replaceAll(',', '').includes(figureOf(name)))).toEqual([]);
  },
);
