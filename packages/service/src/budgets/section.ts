import {
  amountOf,
  atPlace,
  categoryIn,
  invalid,
  MAX_BUDGETS,
  participantIn,
  yearMonth,
  type Budget,
} from '@lek/domain';
import { budgetRecord, type BudgetRecord } from '@lek/formats/document';
import { added } from '../books/repository.ts';
import { Names } from '../document/names.ts';
import type { Section } from '../document/section.ts';
import { findBudgets, slotOf } from './repository.ts';

export const budgetsSection: Section = {
  name: 'budgets',

  async *export(books) {
    const family = await books.family();
    yield (await findBudgets(books)).map(({ categoryId, participantId, from, amount, carryOver }): BudgetRecord => ({
      category: categoryIn(family, categoryId).name,
      ...(participantId && { participant: participantIn(family, participantId).name }),
      from,
      amount,
      ...(carryOver && { carryOver }),
    }));
  },

  /** Where the ledger has a budget that starts in the same month, the ledger's stands. */
  async import({ writing, document }) {
    const names = new Names(await writing.family());
    const stored = new Set((await findBudgets(writing)).map(slotOf));
    const seen = new Set<string>();
    const fresh = (await document.all('budgets', budgetRecord, MAX_BUDGETS)).flatMap(({ record, place }) =>
      atPlace(place, (): Budget[] => {
        const budget = {
          categoryId: names.category(record.category).id,
          participantId: record.participant ? names.participant(record.participant).id : null,
          from: yearMonth(record.from.trim()),
          amount: record.amount === null ? null : amountOf(record.amount),
          carryOver: record.carryOver ?? false,
        };
        if (seen.has(slotOf(budget))) throw invalid(`this budget from ${budget.from} is listed twice`);
        seen.add(slotOf(budget));
        return stored.has(slotOf(budget)) ? [] : [{ ...budget, id: writing.newId(), version: 1 }];
      }),
    );
    await writing.apply('budget', fresh.map(added));
  },
};
