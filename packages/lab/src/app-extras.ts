import type { AppHostOptions, Lab } from '@lek/host';
import type { Child } from './compare/index.ts';

const SAMPLE_TRANSACTIONS = 1500;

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

/** What the app's host takes from the lab, each part loaded only when it is used. */
export const APP_EXTRAS: Pick<AppHostOptions, 'fillWithSample' | 'lab'> = {
  lab: appLab(),
  async fillWithSample(ledger, today) {
    const { fillWithSample } = await import('@lek/sample');
    await fillWithSample(ledger, { transactions: SAMPLE_TRANSACTIONS, seed: 1, today });
  },
};
