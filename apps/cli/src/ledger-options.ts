import type { BackupPlaces } from '@lek/backend/backups';
import { backupRootsOf } from '@lek/host/backup-roots';
import { isTestingLedger, lastUsedLedger, placesOf, readSettings, refuseIfTestingIsLinked } from '@lek/host/settings';
import { ORMS, type Orm } from '@lek/contract/orms';
import { Option, type Command } from 'commander';
import { say } from './terminal.ts';

export interface GlobalOptions {
  readonly db?: string;
  readonly testing?: boolean;
  readonly orm?: Orm;
  readonly logSql?: boolean;
}

/** What `openLedger` takes. */
export interface LedgerOptions extends BackupPlaces {
  readonly location: string;
  readonly orm: Orm;
  readonly onSql?: (sql: string) => void;
}

export function addGlobalOptions(program: Command): void {
  // A variable that is set to nothing counts as not set.
  for (const name of ['LEK_DB', 'LEK_ORM']) if (process.env[name] === '') delete process.env[name];
  program
    .addOption(new Option('--db <ledger>', 'a file or a postgres:// address (default: the last used)').env('LEK_DB'))
    .addOption(new Option('--orm <name>', 'the data access; any of them opens any ledger').choices(ORMS).env('LEK_ORM'))
    .option('--testing', 'use the testing database, which can be reset, and not a real ledger')
    .option('--log-sql', 'print each statement to standard error');
}

export function sayTesting(location: string): void {
  say(`Using the testing database (${location}), not a real ledger.`);
}

/** The ledger that the command line or `LEK_DB` names. `--testing` names one too, and never makes another count as it. */
export function namedLedger(command: Command): string | undefined {
  const { db, testing } = command.optsWithGlobals<GlobalOptions>();
  if (!testing) return db;
  const places = placesOf();
  refuseIfTestingIsLinked(places);
  if (db !== undefined && !isTestingLedger(db, places)) {
    if (command.getOptionValueSourceWithGlobals('db') === 'cli')
      command.error('error: --testing and --db name different ledgers, and a real ledger can never be the testing one');
    say('LEK_DB is passed over, because of --testing.');
  }
  return places.testingLedger;
}

function chooseLedger(command: Command): LedgerOptions {
  const { orm, logSql } = command.optsWithGlobals<GlobalOptions>();
  const db = namedLedger(command);
  const places = placesOf();
  const settings = readSettings(places);
  if (db === undefined && settings.database === 'testing') refuseIfTestingIsLinked(places);
  const location = db ?? lastUsedLedger(settings, places);
  if (isTestingLedger(location, places)) {
    sayTesting(location);
    if (db === undefined) say('It was chosen in the app. To use another, choose Real there, or give --db.');
  }
  return {
    location,
    orm: orm ?? settings.orm,
    backupRoot: () => backupRootsOf(places),
    onSql: logSql ? say : undefined,
  };
}

const chosen = new WeakMap<Command, LedgerOptions>();

/** Chosen once, so that a command keeps to one ledger even if the app switches to another meanwhile. */
export function ledgerOptionsOf(command: Command): LedgerOptions {
  const options = chosen.get(command) ?? chooseLedger(command);
  chosen.set(command, options);
  return options;
}
