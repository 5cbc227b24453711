import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Excerpt, Orm } from '@lek/contract';

/** Each store's marked regions, by name. */
export type Excerpts = Record<Orm, Partial<Record<string, Excerpt>>>;

const REGION = /^\/\/ #region (\S+)\n([^]*?)^\/\/ #endregion/gm;

function regionsIn(root: string, patterns: string[]): Excerpts[Orm] {
  const regions = globSync(patterns, { cwd: root }).flatMap((path) =>
    [...readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n').matchAll(REGION)].map(
      ([, name = '', code = '']) => [name, { file: path.replaceAll('\\', '/'), code: code.trim() }],
    ),
  );
  return Object.fromEntries(regions);
}

/** Reads the source, so it serves the build and the guide. The app has the build's copy. */
export function readExcerpts(root: string): Excerpts {
  return {
    prisma: regionsIn(root, ['packages/store-prisma/src/*.ts', 'prisma/schema.prisma']),
    typeorm: regionsIn(root, ['packages/store-typeorm/src/*.ts']),
    'mikro-orm': regionsIn(root, ['packages/store-mikro-orm/src/*.ts']),
  };
}

const COLUMN_WIDTH = 44;

/** The same code, with its lines broken for the screen's three columns. */
export async function narrowed(excerpts: Excerpts): Promise<Excerpts> {
  const { format } = await import('prettier');
  const copy = structuredClone(excerpts);
  for (const excerpt of Object.values(copy).flatMap((regions) => Object.values(regions))) {
    if (!excerpt?.file.endsWith('.ts')) continue;
    excerpt.code = (
      await format(excerpt.code, { parser: 'typescript', printWidth: COLUMN_WIDTH, singleQuote: true })
    ).trim();
  }
  return copy;
}
