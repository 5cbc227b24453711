import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ORMS } from '@lek/contract/orms';
import { format, resolveConfig } from 'prettier';
import { readExcerpts } from '../compare/excerpts.ts';
import { tablesDiagram } from './tables.ts';

export const ORM_TITLES = { driver: 'Baseline', prisma: 'Prisma', typeorm: 'TypeORM', 'mikro-orm': 'MikroORM' };

/** Rewrites what lies between each `<!-- KIND name -->` and the next `<!-- end -->`, where `fill` has something. */
export function refilled(path: string, kind: string, fill: (name: string) => string | undefined): Promise<string> {
  const block = new RegExp(`(<!-- ${kind} (\\S+) -->)[^]*?<!-- end -->`, 'g');
  const text = readFileSync(path, 'utf8').replaceAll(block, (whole, opening: string, name: string) => {
    const content = fill(name);
    return content === undefined ? whole : `${opening}\n\n${content}\n\n<!-- end -->`;
  });
  return resolveConfig(path).then((options) => format(text, { ...options, filepath: path }));
}

/** The guide as it should be, with its code as the stores have it now. */
export function currentGuide(root: string): Promise<string> {
  const excerpts = readExcerpts(root);
  return refilled(join(root, 'docs/orms.md'), 'code', (name) =>
    ORMS.map((orm) => {
      const excerpt = excerpts[orm][name];
      if (!excerpt) throw new Error(`the ${orm} store has no region called "${name}"`);
      const language = excerpt.file.endsWith('.ts') ? 'ts' : 'prisma';
      return `**${ORM_TITLES[orm]}** ([source](../${excerpt.file}))\n\n\`\`\`${language}\n${excerpt.code}\n\`\`\``;
    }).join('\n\n'),
  );
}

export async function currentTables(root: string): Promise<string> {
  const diagram = await tablesDiagram();
  return refilled(join(root, 'docs/tables.md'), 'diagram', () => diagram);
}

/** With each spec as the suite runs it. */
export function currentTesting(root: string): Promise<string> {
  const code = (name: string): string => readFileSync(join(root, `e2e/${name}.spec.ts`), 'utf8');
  return refilled(join(root, 'docs/testing.md'), 'spec', (name) => `\`\`\`ts\n${code(name)}\`\`\``);
}
