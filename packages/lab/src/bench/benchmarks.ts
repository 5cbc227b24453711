import { againstLedger } from './against-ledger.ts';
import type { Benchmark } from './benchmark.ts';
import { documentImport } from './document-import.ts';
import { everyday } from './everyday.ts';
import { growth } from './growth.ts';
import { launch } from './launch.ts';
import { streaming } from './streaming.ts';
import { budgetGrowth, screenGrowth } from './screen-growth.ts';
import { summaryGrowth } from './summary-growth.ts';
import { statementGrowth } from './statement-growth.ts';

export const BENCHMARKS: readonly Benchmark[] = [
  againstLedger,
  summaryGrowth,
  everyday,
  documentImport,
  launch,
  growth,
  streaming,
  budgetGrowth,
  statementGrowth,
  screenGrowth,
];
