import type { BareLedger, Books } from '@lek/backend/bare';
import type { Currency } from '@lek/domain';
import type { Command } from 'commander';
import { ledgerOptionsOf } from './ledger-options.ts';

/** Opens the ledger for one piece of work. With a currency it makes one if need be, and takes it away again on failure. */
export async function withLedger<Result>(
  command: Command,
  work: (open: BareLedger) => Promise<Result>,
  create?: Currency,
): Promise<Result> {
  const { openBareLedger } = await import('@lek/backend/bare');
  const open = await openBareLedger({ ...ledgerOptionsOf(command), create });
  let result: Result;
  try {
    result = await work(open);
  } catch (error) {
    // The first failure is the one to report.
    await open.discard().catch(() => {});
    throw error;
  }
  await open.close();
  return result;
}

export function readLedger<Result>(command: Command, work: (books: Books) => Promise<Result>): Promise<Result> {
  return withLedger(command, ({ ledger }) => ledger.read(work));
}
