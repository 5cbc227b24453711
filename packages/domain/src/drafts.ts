import { accountIn, type Family } from './family.ts';
import { divideItems, divideMovements, type Transaction, type TransactionDraft } from './transaction.ts';
import type { DividedItem, DividedMovement, Item, ItemDraft, Movement, MovementDraft } from './transaction.ts';
import { weightsOf, type Weights } from './weights.ts';

export interface DividedDraft {
  /** Each with the stored movement that it continues, if any. */
  readonly movements: readonly (DividedMovement & { readonly recorded: Movement | undefined })[];
  readonly items: readonly DividedItem[];
}

/** Pairs each draft with a stored line: the one it names, or else a spare one by the first test that finds any. */
function continuedLines<Draft extends { id?: number }, Line extends { id: number }>(
  drafts: readonly Draft[],
  stored: readonly Line[],
  ...tests: ((draft: Draft, line: Line) => boolean)[]
): (Line | undefined)[] {
  const spare = new Set(stored);
  const found: (Line | undefined)[] = drafts.map(() => undefined);
  for (const fits of [(draft: Draft, line: Line): boolean => line.id === draft.id, ...tests]) {
    for (const [place, draft] of spare.size > 0 ? drafts.entries() : []) {
      const line = (found[place] ??= spare.values().find((each) => fits(draft, each)));
      if (line) spare.delete(line);
    }
  }
  return found;
}

/** The stored item that each draft edits. A caller that names none is taken to mean the likeliest. */
export function continuedItems(drafts: readonly ItemDraft[], stored: readonly Item[]): (Item | undefined)[] {
  if (drafts.some(({ id }) => id !== undefined)) return continuedLines(drafts, stored);
  return continuedLines(
    drafts,
    stored,
    (draft, item) =>
      item.description === draft.description && item.categoryId === draft.categoryId && item.amount === draft.amount,
    (draft, item) => item.description === draft.description && item.categoryId === draft.categoryId,
    () => drafts.length === stored.length,
  );
}

/** What decides the odd cents. */
function figuresOf(date: string, movements: readonly MovementDraft[], items: TransactionDraft['items']): string {
  return JSON.stringify([
    date,
    movements.map(({ amount, weights }) => [amount, weights]),
    items.map(({ amount, split }) => [amount, split]),
  ]);
}

/**
 * Works out who paid and who bears a draft, for the editor's preview and for storage alike. When the draft edits a
 * stored transaction, accounts keep the weights they had in it, and unchanged figures keep their odd cents.
 */
export function divideDraft(draft: TransactionDraft, family: Family, stored?: Transaction): DividedDraft {
  const continued = continuedLines(
    draft.movements,
    stored?.movements ?? [],
    (line, { accountId }) => line.accountId === accountId,
  );
  const weightsFor = ({ accountId, weights }: MovementDraft, recorded: Movement | undefined): Weights =>
    weights
      ? weightsOf(weights)
      : ([recorded, ...(stored?.movements ?? [])].find((movement) => movement?.accountId === accountId)?.weights ??
        accountIn(family, accountId).owners);

  const weighted = draft.movements.map((movement, index) => ({
    accountId: movement.accountId,
    amount: movement.amount,
    weights: weightsFor(movement, continued[index]),
    recorded: continued[index],
  }));
  const split = draft.items.map((item) => ({ ...item, split: weightsOf(item.split) }));
  const occasion = { family, date: draft.date };
  const movements = divideMovements(weighted, occasion);
  const items = divideItems(split, occasion);

  if (!stored || figuresOf(draft.date, weighted, split) !== figuresOf(stored.date, stored.movements, stored.items)) {
    return { movements, items };
  }
  return {
    movements: movements.map((line, index) => ({ ...line, shares: stored.movements[index]?.shares ?? line.shares })),
    items: items.map((line, index) => ({ ...line, allocations: stored.items[index]?.allocations ?? line.allocations })),
  };
}
