import { checkAgreement } from '../compare/trials.ts';
import { medianOf } from '../timing/rounds.ts';
import { against, type Benchmark } from './benchmark.ts';
import { builtTrials, candidateFor, SCENARIO_TITLES, WARM } from './scenarios.ts';

const figure = against('the baseline', { ratio: 3, orWithin: 5 });

export const everyday: Benchmark = {
  name: 'everyday',
  about: 'warm calls to the service, against the same calls on the hand-written store',
  async *run(bench) {
    const candidates = await Array.fromAsync(['driver', ...bench.orms] as const, (subject) =>
      candidateFor(bench, subject, bench.transactions),
    );
    for (const scenario of ['summary', 'newest-page', 'search', 'search-none', 'save'] as const) {
      const work = SCENARIO_TITLES[scenario];
      const trials = await builtTrials().scenario(scenario, candidates, WARM);
      checkAgreement(work, trials);
      const baselineMs = medianOf(trials[0]?.turns, 'ms');
      for (const { subject, turns } of trials.slice(1))
        yield figure(work, subject, [medianOf(turns, 'ms'), baselineMs]);
    }
  },
};
