import type { OpenService } from '@lek/backend/open-service';
import type { Books } from '@lek/service/use-cases';
import { describeLocation } from '@lek/database/location';
import { isRefusal, type Currency } from '@lek/domain';
import type { Command } from 'commander';
import { ledgerOptionsOf, type LedgerOptions } from './ledger-options.ts';
import { say } from './terminal.ts';

/** Throws the error again. If it says that the ledger is damaged, it then also says how to get the latest good backup. */
export async function offeringBackup(error: unknown, options: LedgerOptions): Promise<never> {
  if (!isRefusal(error, 'damaged', 'notALedger', 'failedCheck', 'checkFoundProblems')) throw error;
  const latest = await (await import('@lek/backend/backups')).folderFor(options).latestGood();
  if (!latest) throw error;
  throw error.within('offeringBackup', { path: latest.path });
}

/** Opens the ledger for one piece of work. With a currency it makes one if need be, and takes it away again on failure. */
export async function withLedger<Result>(
  command: Command,
  work: (open: OpenService) => Promise<Result>,
  create?: Currency,
): Promise<Result> {
  const { openService } = await import('@lek/backend/open-service');
  const options = ledgerOptionsOf(command);
  const open = await openService({ ...options, create }).catch((error: unknown) => offeringBackup(error, options));
  let result: Result;
  try {
    result = await work(open);
  } catch (error) {
    // The first failure is the one to report.
    await open.discard().catch(() => {});
    return offeringBackup(error, options);
  }
  await open.close();
  // Import makes a ledger where there is none, which a mistyped --db must not hide.
  if (open.created && command.name() === 'import')
    say(`Created a new ledger at ${describeLocation(options.location)}.`);
  const halt = open.halt();
  if (halt) say(`lek: ${halt.message}`);
  return result;
}

export function readLedger<Result>(command: Command, work: (books: Books) => Promise<Result>): Promise<Result> {
  return withLedger(command, ({ ledger }) => ledger.read(work));
}
