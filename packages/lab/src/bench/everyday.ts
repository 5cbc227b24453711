import { checkAgreement } from '../compare/trials.ts';
import type { Benchmark } from './benchmark.ts';
import { builtTrials, candidateFor, medianMs, SCENARIO_TITLES, WARM } from './scenarios.ts';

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
      const baseline = { name: 'the baseline', value: medianMs(trials[0]) };
      for (const trial of trials.slice(1)) {
        yield {
          work,
          subject: trial.subject,
          unit: 'ms',
          value: medianMs(trial),
          baseline,
          target: { ratio: 3, orWithin: 5 },
        };
      }
    }
  },
};
