import { globSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, it } from 'vitest';
import { LAYERS } from '../../../oxlint.config.ts';
import { ROOT } from '../src/project.ts';

const found = (pattern, folder) => globSync(pattern, { cwd: folder }).map((path) => path.replaceAll('\\', '/'));
const PLACES = found('{apps,packages}/*/src', ROOT).map(posix.dirname);

function sourcesOf(place) {
  const folder = join(ROOT, place, 'src');
  return Object.fromEntries(
    found('**/*.{ts,tsx}', folder).map((file) => [file, readFileSync(join(folder, file), 'utf8')]),
  );
}

/** The imports that make up a circle, if there is one. Each top folder is one part, and so is each file beside them. */
function circleIn(sources) {
  const partOf = (file) => file.split('/')[0];
  const imports = Object.entries(sources).flatMap(([from, text]) =>
    [...text.matchAll(/(?:from |import[ (])'(\.[^']+)'/g)]
      .map(([, path]) => ({ from, to: posix.join(posix.dirname(from), path) }))
      .filter(({ to }) => partOf(to) !== partOf(from)),
  );
  const visited = new Set();
  function follow(part, trail) {
    const start = trail.findIndex(({ from }) => partOf(from) === part);
    if (start >= 0) return trail.slice(start).map(({ from, to }) => `${from} imports ${to}`);
    if (visited.has(part)) return [];
    visited.add(part);
    return imports
      .filter(({ from }) => partOf(from) === part)
      .flatMap((next) => follow(partOf(next.to), [...trail, next]));
  }
  return imports.flatMap(({ from }) => follow(partOf(from), []));
}

it('names a circle between folders, though it runs through a type and a late import and no file is in one', () => {
  const sources = {
    'index.ts': "export * from './a/one.ts';",
    'a/one.ts': "import type { Two } from '../b/two.ts';",
    'b/deep/three.ts': "await import('../../a/four.ts');",
  };
  expect(circleIn(sources)).toEqual(['a/one.ts imports b/two.ts', 'b/deep/three.ts imports a/four.ts']);
});

it.each(PLACES)('has no import circle between the folders of %s', (place) => {
  expect(circleIn(sourcesOf(place))).toEqual([]);
});

it('has a layer for every package with source', () => {
  expect(['packages/domain', ...Object.keys(LAYERS)].toSorted()).toEqual(PLACES.toSorted());
});

it('shows the same layers in the docs', () => {
  const page = readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8');
  const rows = [...page.matchAll(/^\| `((?:apps|packages)\/[\w-]+)` +\|[^|]+\|([^|]+)\|/gm)];
  expect(Object.fromEntries(rows.map(([, place, allowed]) => [place, allowed.trim()]))).toEqual({
    'packages/domain': 'Lingui alone',
    ...LAYERS,
  });
});
