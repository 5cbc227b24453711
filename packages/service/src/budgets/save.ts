import type { Requests, Written } from '@lek/contract';
import { budgetIn, categoryIn, msg, refusal, subjectKey, type Budget } from '@lek/domain';
import { added, edited, removed, type Change } from '../books/repository.ts';
import type { Ledger } from '../books/ledger.ts';
import { budgetRepository, slotOf } from './repository.ts';

export function setBudgets(ledger: Ledger, { budgets: edits }: Requests['budgets']['set']): Promise<Written> {
  return ledger.write({ event: msg('budgetsSet', { count: edits.length }) }, async (writing) => {
    const family = await writing.family();
    const bySubject = Map.groupBy(await budgetRepository.find(writing), subjectKey);
    const slots = new Set<string>();

    const changes = edits.flatMap(({ replaces, ...edit }, index): Change<Budget>[] => {
      const label = msg('theBudgetFor', { category: categoryIn(family, edit.categoryId).name, from: edit.from });
      if (slots.has(slotOf(edit))) throw refusal('budgetGivenTwice', { budget: label }).at('budgets', index);
      slots.add(slotOf(edit));
      if (edits.length === 1)
        writing.event = msg(edit.amount === null ? 'budgetEnded' : 'budgetSet', { budget: label });

      const ofSubject = bySubject.get(subjectKey(edit)) ?? [];
      const stored = ofSubject.find(({ from }) => from === edit.from);
      if (stored?.id !== replaces?.id || stored?.version !== replaces?.version) {
        const record = { kind: 'budget', id: stored?.id ?? replaces?.id ?? 0 };
        throw refusal('changedMeanwhile', { record: label }).about(record);
      }
      // Ending a budget that had not begun leaves no record, so that its category can be deleted again.
      const others = ofSubject.filter((budget) => budget !== stored);
      const earlier = budgetIn(others, edit.from);
      if (edit.amount === null && (earlier?.amount ?? null) === null) return stored ? [removed(stored)] : [];
      if (!stored) return [added({ ...edit, id: writing.newId<'budget'>(), version: 1 })];
      return stored.amount === edit.amount && stored.carryOver === edit.carryOver ? [] : [edited(stored, edit)];
    });
    await writing.apply('budget', changes);
    return {};
  });
}
