import type { Benchmark } from './benchmark.ts';
import { builtTrials, candidateFor, medianMs, SCENARIO_TITLES, WARM } from './scenarios.ts';

export const growth: Benchmark = {
  name: 'growth',
  about: 'warm calls with ten times the transactions, over the same years',
  slow: true,
  async *run(bench) {
    const { transactions, orms } = bench;
    const ledgers = [
      await candidateFor(bench, 'driver', transactions * 10),
      await candidateFor(bench, 'driver', transactions),
    ];
    for (const scenario of ['summary-months', 'newest-page', 'search', 'search-none', 'save'] as const) {
      for (const subject of orms) {
        const [large, usual] = await builtTrials().scenario(
          scenario,
          ledgers.map(({ location }) => ({ subject, location })),
          WARM,
        );
        const baseline = { name: 'a tenth the size', value: medianMs(usual) };
        yield {
          work: SCENARIO_TITLES[scenario],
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
