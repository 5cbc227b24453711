import type { Benchmark } from './benchmark.ts';
import { builtTrials, entrantFor, medianMs, SCENE_TITLES, WARM } from './scenes.ts';

export const growth: Benchmark = {
  name: 'growth',
  about: 'warm calls with ten times the transactions, over the same years',
  slow: true,
  async *run(bench) {
    const { transactions, orms } = bench;
    const ledgers = [
      await entrantFor(bench, 'driver', transactions * 10),
      await entrantFor(bench, 'driver', transactions),
    ];
    for (const scene of ['summary-months', 'newest-page', 'search', 'search-none', 'save'] as const) {
      for (const subject of orms) {
        const [large, usual] = await builtTrials().scene(
          scene,
          ledgers.map(({ location }) => ({ subject, location })),
          WARM,
        );
        const baseline = { name: 'a tenth the size', value: medianMs(usual) };
        yield {
          work: SCENE_TITLES[scene],
          subject,
          unit: 'ms',
          value: medianMs(large),
          baseline,
          target: { ratio: 2 },
        };
      }
    }
  },
};
