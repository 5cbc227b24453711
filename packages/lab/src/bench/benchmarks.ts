import type { Benchmark } from './benchmark.ts';
import { summaryGrowth } from './summary-growth.ts';
import { budgetGrowth } from './budget-growth.ts';

export const BENCHMARKS: readonly Benchmark[] = [
  // One to a line.
  summaryGrowth,
  budgetGrowth,
];
