import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { narrowed, readExcerpts } from '@lek/lab/excerpts';
import { lazyMessageCompiler } from './lazy-message-compiler.ts';
import { licensesOf } from './licenses.ts';
import { prismaWasmAsFile } from './prisma-wasm.ts';
import { ROOT } from './project.ts';
import { sqliteBinaries } from './sqlite-binaries.ts';

const DIST = join(ROOT, 'dist');

export async function buildRenderer(): Promise<void> {
  const { build } = await import('vite');
  await build({
    configFile: false,
    root: join(ROOT, 'apps/web/src'),
    // The page is served from three different addresses.
    base: './',
    logLevel: 'warn',
    build: {
      outDir: join(DIST, 'renderer'),
      emptyOutDir: true,
      // The content security policy allows no font from a `data:` address.
      assetsInlineLimit: 0,
      reportCompressedSize: false,
      chunkSizeWarningLimit: 1000,
      license: { fileName: 'licenses.md' },
      rolldownOptions: { checks: { pluginTimings: false, moduleLevelDirective: false } },
    },
  });
}

/** The command and Electron's main process share their chunks, and each ORM is a chunk that loads only if chosen. */
export async function buildBackend(): Promise<void> {
  const { build } = await import('rolldown');
  const dir = join(DIST, 'backend');
  rmSync(dir, { recursive: true, force: true });
  const { output } = await build({
    cwd: ROOT,
    input: {
      cli: 'apps/cli/src/main.ts',
      'compare-worker': 'packages/lab/src/compare/worker.ts',
      desktop: 'apps/desktop/src/main/main.ts',
    },
    platform: 'node',
    external: ['electron'],
    plugins: [lazyMessageCompiler(), prismaWasmAsFile(), sqliteBinaries()],
    // The ORMs name drivers for every database that they support. Ours are handed to them.
    onLog: (level, log, report) => {
      if (log.code !== 'UNRESOLVED_IMPORT' || !log.id?.includes('node_modules')) report(level, log);
    },
    // The ORMs go by the names of classes.
    output: { dir, format: 'esm', minify: true, keepNames: true, chunkFileNames: 'chunks/[name]-[hash].js' },
  });
  writeFileSync(join(dir, 'excerpts.json'), JSON.stringify(await narrowed(readExcerpts(ROOT))));
  writeFileSync(
    join(dir, 'licenses.md'),
    licensesOf(output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []))),
  );
  // A sandboxed preload must be CommonJS, and can load no other file.
  await build({
    cwd: ROOT,
    input: 'apps/desktop/src/preload/preload.ts',
    external: ['electron'],
    output: { file: join(dir, 'preload.cjs'), format: 'cjs' },
  });
}
