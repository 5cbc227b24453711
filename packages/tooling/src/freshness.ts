import { createHash } from 'node:crypto';
import { existsSync, globSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildBackend, buildRenderer } from './build.ts';
import { ROOT, runScript } from './project.ts';

const SOURCES = ['package.json', 'package-lock.json', 'prisma/*', '{apps,packages}/*/{src,resources}/**'];

function digestOf(patterns: readonly string[]): string {
  const hash = createHash('sha256');
  for (const file of globSync([...patterns], { cwd: ROOT }).sort()) {
    if (statSync(join(ROOT, file)).isFile()) hash.update(file).update(readFileSync(join(ROOT, file)));
  }
  return hash.digest('hex');
}

/** Does the work unless `folder` was last made from these same sources. */
async function refresh(folder: string, sources: readonly string[], work: () => Promise<void> | void): Promise<void> {
  const stamp = join(ROOT, folder, '.sources');
  const digest = digestOf(sources);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  rmSync(stamp, { force: true });
  await work();
  writeFileSync(stamp, digest);
}

export function ensureGenerated(): Promise<void> {
  return refresh('packages/store-prisma/generated', ['prisma/*', 'package.json'], () =>
    runScript('prisma/generate.ts'),
  );
}

export function ensureRenderer(): Promise<void> {
  return refresh('dist/renderer', SOURCES, buildRenderer);
}

export async function ensureBuilt(): Promise<void> {
  await ensureGenerated();
  await refresh('dist/backend', SOURCES, async () => {
    console.error('Building LEK…');
    await buildBackend();
  });
  await ensureRenderer();
}
