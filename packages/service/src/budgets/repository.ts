import { categoryIn, idOf, invalid, MAX_BUDGETS, money, participantIn, subjectKey, yearMonth } from '@lek/domain';
import type { Budget } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { conflict, outcomes, type Repository } from '../books/repository.ts';
import { idAndVersion, storeSimply, type SimpleTable } from '../books/simple-records.ts';
import type { Where } from '../store/index.ts';

export async function findBudgets(books: Books, where: Where<'budgets'> = {}): Promise<Budget[]> {
  return (await books.store.rows('budgets', { where, orderBy: [{ id: 'asc' }] })).map((row) => ({
    id: idOf(row.id),
    version: row.version,
    categoryId: idOf(row.categoryId),
    participantId: row.participantId === null ? null : idOf<'participant'>(row.participantId),
    from: yearMonth(row.fromMonth),
    amount: row.amount === null ? null : money(row.amount),
    carryOver: row.carryOver,
  }));
}

/** Only one budget can start in a month for a subject. */
export function slotOf(budget: Pick<Budget, 'categoryId' | 'participantId' | 'from'>): string {
  return `${subjectKey(budget)} ${budget.from}`;
}

const budgets: SimpleTable<Budget, 'budgets'> = {
  kind: 'budget',
  label: ({ from }) => `the budget from ${from}`,
  table: 'budgets',
  toRow: ({ from, ...rest }) => ({ ...rest, fromMonth: from }),
  match: idAndVersion,
};

export const budgetRepository: Repository<Budget> = {
  kind: budgets.kind,
  label: budgets.label,
  load: (books, ids) => findBudgets(books, { id: { in: ids } }),

  async store(writing, changes) {
    const family = await writing.family();
    const changedIds = new Set(changes.map(({ before }) => before?.id));
    const taken = new Set((await findBudgets(writing)).filter(({ id }) => !changedIds.has(id)).map(slotOf));
    for (const budget of outcomes(changes)) {
      categoryIn(family, budget.categoryId);
      if (budget.participantId) participantIn(family, budget.participantId);
      if (taken.has(slotOf(budget))) throw conflict(budgets, budget);
      taken.add(slotOf(budget));
    }
    if (taken.size > MAX_BUDGETS) throw invalid(`a ledger may have at most ${MAX_BUDGETS} budgets`);
    await storeSimply(writing.store, budgets, changes);
  },

  async findUse(books, kind, ids) {
    if (kind !== 'category' && kind !== 'participant') return undefined;
    const column = kind === 'category' ? 'categoryId' : 'participantId';
    const id = (await findBudgets(books, { [column]: { in: ids } }))[0]?.[column];
    return id ? { id, reason: 'a budget refers to it' } : undefined;
  },
};
