import { checkAgreement } from '../compare/trials.ts';
import type { Benchmark } from './benchmark.ts';
import { builtTrials, entrantFor, medianMs, SCENE_TITLES, WARM } from './scenes.ts';

export const everyday: Benchmark = {
  name: 'everyday',
  about: 'warm calls to the service, against the same calls on the hand-written store',
  async *run(bench) {
    const entrants = await Array.fromAsync(['driver', ...bench.orms] as const, (subject) =>
      entrantFor(bench, subject, bench.transactions),
    );
    for (const scene of ['summary', 'newest-page', 'search', 'search-none', 'save'] as const) {
      const work = SCENE_TITLES[scene];
      const trials = await builtTrials().scene(scene, entrants, WARM);
      checkAgreement(work, trials);
      const baseline = { name: 'the floor', value: medianMs(trials[0]) };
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
