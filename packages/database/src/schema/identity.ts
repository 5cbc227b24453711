import type { Dialect } from '../location.ts';

/** The tables that had a version when this migration was written. */
const VERSIONED = [
  'participants',
  'accounts',
  'categories',
  'posts',
  'transactions',
  'spent_keys',
  'budgets',
  'series',
  'receipts',
  'bank_rows',
  'statement_imports',
  'import_rules',
];

/**
 * Gives a ledger an id and a home, and counts its versions. A deleted record's version is in no table, but it rose
 * with the revision, so the two together bound it.
 */
export function identityMigration(_dialect: Dialect): string {
  const versions = VERSIONED.map((table) => `select max(version) as version from ${table}`).join(' union all ');
  return `
    alter table ledger add column uid text not null default '';
    alter table ledger add column home text not null default '';
    alter table ledger add column epoch text not null default '';
    alter table ledger add column last_version integer not null default 0;
    alter table ledger add column restored_version integer not null default 0;
    update ledger set last_version = revision + (select coalesce(max(version), 0) from (${versions}) as versions);`;
}
