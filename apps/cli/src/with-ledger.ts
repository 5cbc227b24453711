import { join } from 'node:path';
import type { BareLedger, Books } from '@lek/backend/bare';
import { Refusal, type Currency } from '@lek/domain';
import type { Command } from 'commander';
import { ledgerOptionsOf, type LedgerOptions } from './ledger-options.ts';

/** Throws the error again. If it says that the ledger is damaged, it then also says how to get the latest good backup. */
async function offeringBackup(error: unknown, options: LedgerOptions): Promise<never> {
  if (!(error instanceof Refusal) || !/is damaged|is not a LEK ledger|the check found/.test(error.message)) throw error;
  const folder = (await import('@lek/backend/backups')).folderFor(options);
  const [latest] = folder.list();
  if (!latest) throw error;
  const offer = `To go back to the latest good backup: lek restore "${join(folder.path, latest.name)}"`;
  throw new Refusal(error.code, `${error.message}\n${offer}`);
}

/** Opens the ledger for one piece of work. With a currency it makes one if need be, and takes it away again on failure. */
export async function withLedger<Result>(
  command: Command,
  work: (open: BareLedger) => Promise<Result>,
  create?: Currency,
): Promise<Result> {
  const { openBareLedger } = await import('@lek/backend/bare');
  const options = ledgerOptionsOf(command);
  const open = await openBareLedger({ ...options, create }).catch((error: unknown) => offeringBackup(error, options));
  let result: Result;
  try {
    result = await work(open);
  } catch (error) {
    // The first failure is the one to report.
    await open.discard().catch(() => {});
    return offeringBackup(error, options);
  }
  await open.close();
  return result;
}

export function readLedger<Result>(command: Command, work: (books: Books) => Promise<Result>): Promise<Result> {
  return withLedger(command, ({ ledger }) => ledger.read(work));
}
