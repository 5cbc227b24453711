import { MAX_BUDGETS, msg, refusal, subjectKey, type Budget } from '@lek/domain';
import { conflict } from '../books/repository.ts';
import { simpleRepository, withChanges, type SimpleRepository } from '../books/simple-records.ts';

/** Only one budget can start in a month for a subject. */
export function slotOf(budget: Pick<Budget, 'categoryId' | 'participantId' | 'from'>): string {
  return `${subjectKey(budget)} ${budget.from}`;
}

export const budgetRepository: SimpleRepository<Budget, 'budgets'> = simpleRepository<Budget, 'budgets'>({
  kind: 'budget',
  table: 'budgets',
  fields: {
    categoryId: { type: 'category' },
    participantId: { type: 'participant', nullable: 'omitted' },
    from: { type: 'month', column: 'fromMonth' },
    amount: { type: 'amount', nullable: 'written' },
    carryOver: { type: 'flag' },
  },
  label: ({ from }) => msg('theBudget', { from }),
  usedBecause: () => msg('usedByBudget'),
  list: {
    name: 'budgets',
    max: MAX_BUDGETS,
    keyOf: slotOf,
    twice: ({ from }) => refusal('budgetListedTwice', { from }),
  },

  async check(writing, changes) {
    const all = withChanges(await budgetRepository.find(writing), changes);
    for (const [, second] of Map.groupBy(all, slotOf).values()) if (second) throw conflict(budgetRepository, second);
    if (all.length > MAX_BUDGETS) throw refusal('tooManyBudgets', { max: MAX_BUDGETS });
  },
});
