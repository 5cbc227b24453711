import { decimalsOf, formatDecimal, participantIn, settle } from '@lek/domain';
import type { Command } from 'commander';
import { print, printJson } from '../terminal.ts';
import { readLedger } from '../with-ledger.ts';

async function printPayments({ json }: { json?: boolean }, command: Command): Promise<void> {
  const { summaryOf } = await import('@lek/service/use-cases');
  const { family, wash } = await readLedger(command, async (books) => ({
    family: await books.family(),
    ...(await summaryOf(books, {})),
  }));
  const payments = settle(wash).map(({ fromId, toId, amount }) => ({
    from: participantIn(family, fromId).name,
    to: participantIn(family, toId).name,
    amount,
  }));
  if (json) return printJson(payments);
  const lines = payments.map(
    ({ from, to, amount }) => `${from} pays ${to} ${formatDecimal(amount, decimalsOf(family.currency))}`,
  );
  return print(lines.join('\n') || 'Nobody owes anything.');
}

export function addSettle(program: Command): void {
  program
    .command('settle')
    .description('print the fewest payments that leave nobody owing')
    .option('--json', 'print JSON, with amounts in minor units')
    .action(printPayments);
}
