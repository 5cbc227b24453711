import {
  categoryIn,
  decimalsOf,
  formatDecimal,
  localDayOf,
  monthOf,
  negate,
  participantIn,
  yearMonth,
} from '@lek/domain';
import { tableOf, type Money, type Month } from '@lek/domain';
import type { Command } from 'commander';
import { readBy } from '../option-values.ts';
import { print, printJson } from '../terminal.ts';
import { readLedger } from '../with-ledger.ts';

interface Options {
  readonly month?: Month;
  readonly json?: boolean;
}

async function printBudget(
  { month = monthOf(localDayOf(Date.now())), json }: Options,
  command: Command,
): Promise<void> {
  const { budgetReport } = await import('@lek/service/use-cases');
  const { family, lines } = await readLedger(command, async (books) => ({
    family: await books.family(),
    lines: await budgetReport(books, { from: month, to: month, participantId: 'all' }),
  }));
  const rows = lines.flatMap(({ categoryId, participantId, months }) =>
    months.flatMap(({ planned, carried, actual, left }) => {
      if (planned === null || left === null) return [];
      const participant = participantId ? participantIn(family, participantId).name : undefined;
      return [{ category: categoryIn(family, categoryId), participant, planned, carried, actual, left }];
    }),
  );
  if (json) {
    return printJson(
      rows.map(({ category, participant, planned, carried, actual }) => ({
        category: category.name,
        participant,
        planned,
        ...(carried !== 0 && { carried }),
        actual,
      })),
    );
  }
  if (rows.length === 0) return print(`No budget holds in ${month}.`);
  const cells = rows.map(({ category, participant = 'Family', planned, carried, actual, left }) => {
    // Spending is shown without its sign, so that a minus under Left means overspent.
    const show = (amount: Money): string =>
      formatDecimal(category.kind === 'expense' ? negate(amount) : amount, decimalsOf(family.currency));
    return [category.name, participant, ...[planned, carried, actual, left].map(show)];
  });
  return print(tableOf([[month, 'For', 'Planned', 'Carried', 'Actual', 'Left'], ...cells], [0, 1]));
}

export function addBudget(program: Command): void {
  program
    .command('budget')
    .description("print each budget's planned amount against the actual")
    .option('--month <month>', 'as YYYY-MM (default: this month)', readBy(yearMonth))
    .option('--json', 'print JSON, with amounts in minor units')
    .action(printBudget);
}
