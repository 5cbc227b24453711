import type { BudgetLine } from '@lek/contract';
import { add, divideDraft, magnitude, minus, monthOf, sum } from '@lek/domain';
import type { CategoryId, DividedItem, Money, Month, ParticipantId } from '@lek/domain';
import type { Editor } from '../editor/editor.ts';
import { createQuery, type Query } from '../loading/query.ts';
import type { Presenter } from '../presenter.ts';
import type { Session } from '../session/session.ts';
import { nameIn, shareOf } from '../session/shares.ts';

export interface BudgetHint {
  readonly categoryId: CategoryId;
  readonly participantId: ParticipantId | null;
  readonly text: string;
  readonly overspent: boolean;
}

export interface BudgetHints extends Presenter {
  readonly lines: Query<readonly BudgetLine[]>;
  /** What would be left of each budget that the form draws on, once it is saved. */
  read(): BudgetHint[];
}

function borne(items: readonly DividedItem[], { categoryId, participantId }: BudgetLine): Money {
  return sum(
    items.filter((item) => item.categoryId === categoryId).map((item) => shareOf(item.allocations, participantId)),
  );
}

export function createBudgetHints(session: Session, editor: Editor): BudgetHints {
  const { format } = session;
  const month = (): Month =>
    monthOf(session.typing.date(editor.fields.state.getState().form.date).value ?? session.today());
  const lines = createQuery(session, {
    kinds: ['budget', 'transaction'],
    input: month,
    follows: [editor.fields.state],
    load: (shown, options) => session.ledger.budgets.report({ from: shown, to: shown, participantId: 'all' }, options),
  });

  function read(): BudgetHint[] {
    const { family } = session.state.getState();
    const { stored } = editor.state.getState();
    const { draft } = editor.read();
    const typed = draft ? divideDraft(draft, family, stored).items : [];
    // The ledger's actual already holds the stored version, which the form replaces.
    const replaced = draft && stored && monthOf(stored.date) === month() ? stored.items : [];
    const used = new Set(editor.fields.state.getState().form.items.map(({ categoryId }) => categoryId));

    return (lines.state.getState().data ?? []).flatMap((line) => {
      const {
        categoryId,
        participantId,
        months: [figures],
      } = line;
      const category = family.categories.find(({ id }) => id === categoryId);
      if (!used.has(categoryId) || category?.kind !== 'expense' || figures?.month !== month() || figures.left === null)
        return [];
      if (participantId && borne(typed, line) === 0) return [];
      const left = minus(add(figures.left, borne(replaced, line)), borne(typed, line));
      const whose = participantId ? `${nameIn(family.participants, participantId)}’s ${category.name}` : category.name;
      const standing = `${format.amount(magnitude(left))} ${left > 0 ? 'over budget' : 'left'}`;
      return [
        { categoryId, participantId, overspent: left > 0, text: `${whose}: ${standing} in ${format.month(month())}` },
      ];
    });
  }

  return { lines, read, start: lines.start };
}
