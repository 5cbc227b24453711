import { copyFile } from 'node:fs/promises';
import { isBookkeeping } from '@lek/database';
import type { ComparisonEvent, Measurement } from '@lek/contract';
import { refusal } from '@lek/domain';
import { describeMachine } from '../timing/machine.ts';
import { medianOf, timingOf, type Rounds } from '../timing/rounds.ts';
import { isOperationName, OPERATION_NAMES, OPERATIONS, SUBJECTS } from './operations.ts';
import type { Operation, OperationName } from './operations.ts';
import { scratchSpace, type ScratchSpace } from './scratch-space.ts';
import { readable } from './statements.ts';
import { checkAgreement, Trials, type Candidate, type Trial } from './trials.ts';
import { VERSIONS } from './versions.ts';
import type { Launch } from './worker-process.ts';

export const MAX_COMPARED_TRANSACTIONS = 1_000_000;
/** Fewer span too few months for every operation to have work to do. */
const LEAST_TRANSACTIONS = 200;
const MOST_IMPORTED = 2000;

export interface CompareOptions {
  readonly launch: Launch;
  readonly transactions: number;
  /** By default, all that the database allows. */
  readonly operations?: readonly string[];
  /** Without it the comparison is on SQLite. */
  readonly postgresUrl?: string;
  /** Counts this many rounds of every operation, and warms up for no more. */
  readonly rounds?: number;
  readonly signal?: AbortSignal;
}

function chosenOperations({ operations, postgresUrl }: CompareOptions): OperationName[] {
  const possible = (name: OperationName): boolean => postgresUrl !== undefined || !('postgresOnly' in OPERATIONS[name]);
  for (const name of operations ?? []) {
    if (!isOperationName(name)) throw refusal('unknownOperation', { name, operations: OPERATION_NAMES });
    if (!possible(name)) throw refusal('operationNeedsPostgres', { name });
  }
  return OPERATION_NAMES.filter((name) => possible(name) && (operations?.includes(name) ?? true));
}

/** Gives each subject a ledger with the same books, all written through the hand-written store. */
function seed(
  trials: Trials,
  space: ScratchSpace,
  { transactions, postgresUrl }: CompareOptions,
): Promise<Candidate[]> {
  return trials.inWorker(async (worker) => {
    await worker.call('writeSample', space.file('seed.json'), transactions);
    await worker.call('writeSample', space.file('import.json'), Math.min(transactions, MOST_IMPORTED));
    const candidates: Candidate[] = [];
    for (const subject of SUBJECTS) {
      const location = await space.newLocation();
      if (candidates[0] && postgresUrl === undefined) await copyFile(candidates[0].location, location);
      else {
        await worker.call('open', { subject: 'driver', location });
        await worker.call('import', space.file('seed.json'));
        await worker.call('addRareWord');
        await worker.call('close');
      }
      candidates.push({ subject, location });
    }
    return candidates;
  });
}

export function measurementOf({ subject, traced, turns }: Trial): Measurement {
  const sent = traced.sql.filter((sql) => !isBookkeeping(sql));
  return {
    subject,
    ...timingOf(turns.map(({ ms }) => ms)),
    storeMs: medianOf(turns, 'storeMs'),
    statementCount: sent.length,
    statements: readable(sent),
    peakMb: Math.max(...turns.map(({ peakMb }) => peakMb)),
  };
}

function roundsOf(operation: Operation, rounds: number | undefined): Rounds {
  return rounds === undefined ? operation : { rounds, warmUp: Math.min(operation.warmUp, rounds - 1) };
}

/** Runs the same work on the three ORMs and the baseline, on scratch ledgers, and refuses if their results differ. */
export async function* compare(options: CompareOptions): AsyncGenerator<ComparisonEvent> {
  const { transactions } = options;
  if (transactions < LEAST_TRANSACTIONS || transactions > MAX_COMPARED_TRANSACTIONS) {
    throw refusal('comparisonSizeOutOfRange', { min: LEAST_TRANSACTIONS, max: MAX_COMPARED_TRANSACTIONS });
  }
  const names = chosenOperations(options);
  const trials = new Trials(options.launch, options.signal);
  const space = await scratchSpace(options.postgresUrl);
  try {
    const { database, durability } = space;
    yield {
      kind: 'setting',
      setting: { database, durability, transactions, machine: describeMachine(), versions: VERSIONS },
    };
    yield { kind: 'progress', label: 'Filling the scratch ledgers', fraction: 0 };
    const candidates = await seed(trials, space, options);

    for (const [index, name] of names.entries()) {
      const { title } = OPERATIONS[name];
      const rounds = roundsOf(OPERATIONS[name], options.rounds);
      yield { kind: 'progress', label: title, fraction: (index + 1) / (names.length + 1) };
      const run = (): Promise<Trial[]> => {
        if (name === 'start') return trials.start(candidates, rounds);
        if (name === 'import') return trials.import(space.file('import.json'), space.newLocation, candidates, rounds);
        return trials.scenario(name, candidates, rounds);
      };
      const results = await run();
      checkAgreement(title, results);
      yield { kind: 'result', result: { name, title, measurements: results.map(measurementOf) } };
    }
  } finally {
    await space.remove();
  }
}
