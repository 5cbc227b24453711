import {
  accountIn,
  categoryIn,
  decimalsOf,
  familyTotal,
  formatDecimal,
  namedSummary,
  partOf,
  refusal,
} from '@lek/domain';
import { tableOf, type ByParticipant, type Family, type LocalDate, type Money, type Summary } from '@lek/domain';
import type { Command } from 'commander';
import { dateValue } from '../option-values.ts';
import { print, printJson } from '../terminal.ts';
import { readLedger } from '../with-ledger.ts';

function summaryTable({ accounts, categories, wash, netWorth }: Summary, family: Family): string {
  const show = (amount: Money): string => formatDecimal(amount, decimalsOf(family.currency));
  const row = (label: string, by: ByParticipant): string[] => [
    label,
    ...family.participants.map(({ id }) => (partOf(by, id) === 0 ? '' : show(partOf(by, id)))),
    show(familyTotal(by)),
  ];
  return tableOf([
    [family.currency, ...family.participants.map(({ name }) => name), 'Family'],
    ['Accounts'],
    ...accounts.map(({ id, by }) => row(`  ${accountIn(family, id).name}`, by)),
    ['Categories'],
    ...categories.map(({ id, by }) => row(`  ${categoryIn(family, id).name}`, by)),
    [],
    row('Is owed (+) or owes (-)', wash),
    row('Net worth', netWorth),
  ]);
}

async function printSummary(
  { from, to, json }: { from?: LocalDate; to?: LocalDate; json?: boolean },
  command: Command,
): Promise<void> {
  if (from && to && from > to) throw refusal('fromAfterTo', { from, to });
  const { summaryOf } = await import('@lek/service/use-cases');
  const { family, summary } = await readLedger(command, async (books) => ({
    family: await books.family(),
    summary: await summaryOf(books, { dates: { from, to } }),
  }));
  return json ? printJson(namedSummary(summary, family)) : print(summaryTable(summary, family));
}

export function addSummary(program: Command): void {
  program
    .command('summary')
    .description('print totals by account, category and person')
    .option('--from <date>', 'the first day, as YYYY-MM-DD', dateValue)
    .option('--to <date>', 'the last day', dateValue)
    .option('--json', 'print JSON, with amounts in minor units')
    .action(printSummary);
}
