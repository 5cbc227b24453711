import { statSync } from 'node:fs';
import { damaged, dialectOf, explainingOutages, isDamage } from '@lek/database';
import { integrityFaults, isStructureSound, kindOfFile, rebuildSearchIndex } from '@lek/database/backups';
import { msg, Refusal } from '@lek/domain';
import { checkLedger, rebuildTotals, type CheckReport } from '@lek/service/check';
import { registry, type Ledger } from '@lek/service/ledger';
import type { LedgerStore } from '@lek/service/store';

/** The database's own integrity, every rule and every kept total. */
export async function checkWhole(store: LedgerStore, location: string): Promise<CheckReport> {
  const problems: string[] = [];
  try {
    const faults = await explainingOutages(location, () => integrityFaults(location));
    problems.push(...faults.map((fault) => `the database is damaged: ${fault}`));
    const report = await checkLedger(store, registry);
    return { ...report, problems: [...problems, ...report.problems] };
  } catch (error) {
    // What cannot be read is a finding. A database that cannot be reached is not.
    if (error instanceof Refusal && (error.code !== 'UNAVAILABLE' || isDamage(error))) problems.push(error.message);
    if (problems.length === 0) throw error;
    return { transactions: 0, problems };
  }
}

/** Works out afresh what follows from the transactions. What they record is never changed. */
export async function rebuild(ledger: Ledger, location: string): Promise<void> {
  await rebuildTotals(ledger);
  await explainingOutages(location, () => rebuildSearchIndex(location));
}

/** A larger file would be slow to open. Its damage is found by the daily backup's check, or when it is read. */
const MAX_BYTES_CHECKED_ON_OPENING = 30_000_000;

/** Keeps a family from typing into a file that is already damaged. */
export async function refuseIfDamaged(location: string, upToBytes = MAX_BYTES_CHECKED_ON_OPENING): Promise<void> {
  if (dialectOf(location) !== 'sqlite') return;
  if ((await explainingOutages(location, () => kindOfFile(location))) !== 'ledger') return;
  if (statSync(location).size > upToBytes) return;
  if (await explainingOutages(location, () => isStructureSound(location))) return;
  throw damaged(msg('ledgerAt', { location }));
}
