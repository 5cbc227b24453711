import { randomBytes } from 'node:crypto';
import { refusal, type Currency, type Refusal } from '@lek/domain';
import type { Dialect } from './location.ts';
import { COLUMN_TYPES } from './schema/column-types.ts';
import { familyTables } from './schema/family.ts';
import { historyTables } from './schema/history.ts';
import { identityMigration } from './schema/identity.ts';
import { WRITE_NOTICES } from './schema/notices.ts';
import { relationsMigration } from './schema/relations.ts';
import { reportTables } from './schema/reports.ts';
import { SEARCH_INDEX } from './schema/search.ts';
import { transactionTables } from './schema/transactions.ts';
import { userTables } from './schema/users.ts';
import { planTables } from './schema/plans.ts';
import { receiptTables } from './schema/receipts.ts';
import { importTables } from './schema/imports.ts';

/** A table comes after those it refers to. */
const FEATURES = [
  familyTables,
  transactionTables,
  planTables,
  receiptTables,
  importTables,
  reportTables,
  historyTables,
  userTables,
];

function firstMigration(dialect: Dialect): string {
  const tables = FEATURES.map((feature) => feature(COLUMN_TYPES[dialect]));
  return [...tables, SEARCH_INDEX[dialect], WRITE_NOTICES[dialect]].join('\n');
}

export type Migration = (dialect: Dialect) => string;

/** Only ever appended to: a test holds the text of each. A new table also gets a line in `tables.ts`. */
export const MIGRATIONS: readonly Migration[] = [firstMigration, identityMigration, relationsMigration];

export const FORMAT_VERSION = MIGRATIONS.length;

/** The SQL that brings a ledger up from `version`, where 0 is an empty database. */
export function migrationsFrom(version: number, dialect: Dialect, migrations: readonly Migration[]): string {
  return migrations
    .slice(version)
    .map((migration) => migration(dialect))
    .join('\n');
}

export function newUid(): string {
  return randomBytes(8).toString('hex');
}

export function insertLedgerRow(placeholder: string): string {
  return `insert into ledger (id, currency, revision, last_id, last_transaction_id, uid)
    values (1, ${placeholder}, 0, 0, 0, '${newUid()}')`;
}

/** What a database holds: a ledger's format version, 0 for nothing at all, or someone else's data. */
export type Format = number | 'foreign';

export function notALedger(place: string): Refusal {
  return refusal('notALedger', { location: place });
}

export function noLedger(place: string): Refusal {
  return refusal('noLedger', { location: place });
}

/** Returns the version to migrate from, or refuses. */
export function usableVersion(format: Format, place: string, create: Currency | undefined, latest: number): number {
  if (format === 'foreign') throw notALedger(place);
  if (format === 0 && create === undefined) throw noLedger(place);
  if (format > latest) throw refusal('ledgerTooNew', { location: place, format, latest });
  return format;
}
