import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'rolldown';

/**
 * Prisma ships its query compiler as 4 MB of base64 in a module, which takes longer to parse than the compiler does to
 * start. This puts it in a file of its own. Prisma passes it to `Buffer.from`, which takes bytes as it does text.
 */
export function prismaWasmAsFile(): Plugin {
  return {
    name: 'prisma-wasm-as-file',
    load: {
      filter: { id: /query_compiler_.*\.wasm-base64\.mjs$/ },
      async handler(path) {
        const { wasm }: { wasm: string } = await import(pathToFileURL(path).href);
        const name = basename(path, '-base64.mjs');
        this.emitFile({ type: 'asset', fileName: `chunks/${name}`, source: Buffer.from(wasm, 'base64') });
        return `import { readFileSync } from 'node:fs';
          export const wasm = readFileSync(import.meta.dirname + '/${name}');`;
      },
    },
  };
}
