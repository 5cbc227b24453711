import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'rolldown';

/**
 * Takes better-sqlite3's binaries along with its bundled code. Were it a dependency of the package, npm would run
 * node-gyp for it whenever it installed from a user's own lock file.
 */
export function sqliteBinaries(): Plugin {
  return {
    name: 'sqlite-binaries',
    transform: {
      filter: { id: /better-sqlite3[\\/]lib[\\/]binding\.js$/ },
      handler(code, path) {
        // It looks in `../prebuilds`, and ends up in `chunks`.
        const folder = join(dirname(path), '../prebuilds');
        for (const name of readdirSync(folder)) {
          this.emitFile({ type: 'asset', fileName: `prebuilds/${name}`, source: readFileSync(join(folder, name)) });
        }
        return code.replaceAll('__dirname', 'import.meta.dirname');
      },
    },
  };
}
