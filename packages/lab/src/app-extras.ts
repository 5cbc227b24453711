import type { AppHostOptions } from '@lek/host';
import { appLab } from './app-lab.ts';

export { appLab };

const SAMPLE_TRANSACTIONS = 1500;

/** What the app's host takes from the lab, each part loaded only when it is used. */
export const APP_EXTRAS: Pick<AppHostOptions, 'fillWithSample' | 'lab'> = {
  lab: appLab(),
  async fillWithSample(ledger, today) {
    const { fillWithSample } = await import('@lek/sample');
    await fillWithSample(ledger, { transactions: SAMPLE_TRANSACTIONS, seed: 1, today });
  },
};
