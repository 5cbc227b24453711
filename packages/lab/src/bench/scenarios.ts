import type { Subject } from '@lek/contract';
import { builtWorker } from '../compare/built.ts';
import type { ScenarioName } from '../compare/scenarios.ts';
import { Trials, type Candidate } from '../compare/trials.ts';
import { forking } from '../compare/worker-process.ts';
import type { Bench } from './benchmark.ts';

export const WARM = { warmUp: 60, rounds: 100 };

export const SCENARIO_TITLES = {
  summary: 'Summary of a date range',
  'summary-months': 'Summary of whole months',
  'newest-page': 'Page of 100 with children',
  search: 'Search for a rare word',
  'search-none': 'Search that finds nothing',
  save: 'Saving a transaction',
} satisfies Partial<Record<ScenarioName, string>>;

export function builtTrials(): Trials {
  return new Trials(forking(builtWorker()));
}

/** A subject with its own copy of the sample, ready for the comparison's scenarios. */
export async function candidateFor(
  { sampleLedger }: Bench,
  subject: Subject,
  transactions: number,
): Promise<Candidate> {
  const location = await sampleLedger(transactions);
  await builtTrials().inWorker(async (worker) => {
    await worker.call('open', { subject: 'driver', location });
    await worker.call('addRareWord');
  });
  return { subject, location };
}
