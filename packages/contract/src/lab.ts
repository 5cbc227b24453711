import { eventIterator, oc } from '@orpc/contract';
import { z } from 'zod';
import { refusals } from './errors.ts';

/** The screen keeps to sizes that take seconds. The command takes more. */
export const MAX_SCREEN_COMPARISON = 100_000;

/** `driver` is the baseline: the same store written by hand in SQL. */
const subject = z.enum(['driver', 'prisma', 'typeorm', 'mikro-orm']);
export type Subject = z.output<typeof subject>;

const excerpt = z.object({ file: z.string(), code: z.string() });
export type Excerpt = z.output<typeof excerpt>;

/** A statement, with its long lists cut short, and how many times in a row it was sent. */
const statement = z.object({ sql: z.string(), times: z.int() });
export type Statement = z.output<typeof statement>;

const operation = z.object({
  name: z.string(),
  title: z.string(),
  about: z.string(),
  postgresOnly: z.boolean(),
  sources: z.array(z.object({ subject, excerpts: z.array(excerpt) })),
});
export type ComparedOperation = z.output<typeof operation>;

const measurement = z.object({
  subject,
  medianMs: z.number(),
  p95Ms: z.number(),
  /** The median of the part that was spent in the store and beneath it. The rest is the service, which all share. */
  storeMs: z.number(),
  rounds: z.int(),
  /** Leaves out BEGIN, COMMIT and the like, which only some of the ORMs' hooks report. */
  statementCount: z.int(),
  statements: z.array(statement),
  /** The peak resident memory of a process that did nothing else. */
  peakMb: z.number(),
});
export type Measurement = z.output<typeof measurement>;

const result = z.object({ name: z.string(), title: z.string(), measurements: z.array(measurement) });
export type OperationResult = z.output<typeof result>;

const setting = z.object({
  database: z.string(),
  durability: z.string(),
  transactions: z.int(),
  machine: z.string(),
  versions: z.record(z.string(), z.string()),
});
export type ComparisonSetting = z.output<typeof setting>;

const comparisonEvent = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('progress'), label: z.string(), fraction: z.number() }),
  z.object({ kind: z.literal('setting'), setting }),
  z.object({ kind: z.literal('result'), result }),
]);
export type ComparisonEvent = z.output<typeof comparisonEvent>;

/** One call from the window, and the SQL behind it. A very long one shows only its first statements. */
const sqlCall = z.object({
  id: z.int(),
  procedure: z.string(),
  ms: z.number(),
  statementCount: z.int(),
  statements: z.array(statement),
});
export type SqlCall = z.output<typeof sqlCall>;

const comparisonRequest = z.object({
  operations: z.array(z.string()).min(1),
  transactions: z.int().min(1).max(MAX_SCREEN_COMPARISON),
  postgresUrl: z.string().max(2000).optional(),
});
export type ComparisonRequest = z.output<typeof comparisonRequest>;

const local = oc.errors(refusals);

/** For developers, and offered only by a host on the user's own machine. */
export const labContract = {
  operations: local.output(z.array(operation)),

  /** Works on scratch ledgers, and stops when the caller hangs up. */
  compare: local.input(comparisonRequest).output(eventIterator(comparisonEvent)),

  /** The SQL that the open ledger's ORM has sent lately, and then whatever it sends next. */
  watchSql: local.output(eventIterator(z.array(sqlCall))),
};
