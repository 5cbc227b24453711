import type { Lab } from '@lek/host';
import type { Child } from './compare/index.ts';

/** The developer's screens, loaded when first used. Electron passes its own way to start a process. */
export function appLab(fork?: (workerPath: string) => Child): Lab {
  const load = (): Promise<typeof import('./compare/index.ts')> => import('./compare/index.ts');
  return {
    operations: async () => (await load()).builtOperations(),
    readable: async (sent) => (await load()).readable(sent),
    async *compare(request, signal) {
      const { builtWorker, compare, forking } = await load();
      yield* compare({ ...request, signal, launch: fork ? () => fork(builtWorker()) : forking(builtWorker()) });
    },
  };
}
