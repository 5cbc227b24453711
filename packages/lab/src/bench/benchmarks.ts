import type { Benchmark } from './benchmark.ts';
import { summaryGrowth } from './summary-growth.ts';

export const BENCHMARKS: readonly Benchmark[] = [
  // One to a line.
  summaryGrowth,
];
