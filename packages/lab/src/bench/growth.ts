import { medianOf } from '../timing/rounds.ts';
import { against, type Benchmark } from './benchmark.ts';
import { builtTrials, candidateFor, SCENARIO_TITLES, WARM } from './scenarios.ts';

const figure = against('a tenth the size', { ratio: 2 });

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
        const candidates = ledgers.map(({ location }) => ({ subject, location }));
        const [large, usual] = await builtTrials().scenario(scenario, candidates, WARM);
        yield figure(SCENARIO_TITLES[scenario], subject, [medianOf(large?.turns, 'ms'), medianOf(usual?.turns, 'ms')]);
      }
    }
  },
};
