import { looksLikeAddress } from '@lek/database/location';
import type { ComparisonSetting, OperationResult } from '@lek/contract';
import type { Command } from 'commander';
import type { GlobalOptions } from '../ledger-options.ts';
import { wholeNumberValue } from '../option-values.ts';
import { print, printJson, say, stopSignal } from '../terminal.ts';

interface Options {
  readonly transactions: number;
  readonly only?: string[];
  readonly rounds?: number;
  readonly sql?: boolean;
  readonly json?: boolean;
}

/** Only a server named on the command line is used: `LEK_DB` is usually the family's own. */
function postgresUrlOf(command: Command): string | undefined {
  const { db } = command.optsWithGlobals<GlobalOptions>();
  if (db === undefined || command.getOptionValueSourceWithGlobals('db') !== 'cli') return undefined;
  if (looksLikeAddress(db)) return db;
  say(`The comparison works on scratch files, so ${db} is left alone.`);
  return undefined;
}

async function runComparison({ transactions, only, rounds, sql, json }: Options, command: Command): Promise<void> {
  const { builtWorker, compare, comparisonSql, comparisonTable, describeSetting, forking } =
    await import('@lek/lab/compare');
  const events = compare({
    launch: forking(builtWorker()),
    transactions,
    operations: only,
    rounds,
    postgresUrl: postgresUrlOf(command),
    // Stopping in good order removes the scratch ledgers.
    signal: stopSignal(),
  });
  let setting: ComparisonSetting | undefined;
  const operations: OperationResult[] = [];
  for await (const event of events) {
    if (event.kind === 'setting') setting = event.setting;
    else if (event.kind === 'result') operations.push(event.result);
    else say(`${event.label}…`);
  }

  if (json) return printJson({ ...setting, operations });
  if (sql || command.optsWithGlobals<GlobalOptions>().logSql) await print(`${comparisonSql(operations)}\n`);
  const heading = setting ? describeSetting(setting) : [];
  await print(
    [
      ...heading,
      '',
      comparisonTable(operations),
      '',
      'All four gave the same results. "driver" is plain SQL, written by hand.',
    ].join('\n'),
  );
}

export function addCompare(program: Command): void {
  program
    .command('compare')
    .description('run the same work on the three ORMs, on scratch ledgers (in PostgreSQL, if --db names a server)')
    .option('--transactions <count>', 'the size of the ledgers', wholeNumberValue(1), 10_000)
    .option('--only <operations>', 'such as page,save', (text) => text.split(',').map((name) => name.trim()))
    .option('--rounds <count>', 'how many times each is timed', wholeNumberValue(1))
    .option('--sql', 'also print the SQL that each sent')
    .option('--json', 'print JSON, with the SQL')
    .action(runComparison);
}
