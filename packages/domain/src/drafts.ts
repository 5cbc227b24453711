import { accountIn, type Family } from './family.ts';
import { divideItems, divideMovements } from './transaction.ts';
import type { DividedMovement, Item, Movement, MovementDraft, Transaction, TransactionDraft } from './transaction.ts';
import { weightsOf, type Weights } from './weights.ts';

export interface DividedDraft {
  /** Each with the stored movement that it continues, if any. */
  readonly movements: readonly (DividedMovement & { readonly recorded: Movement | undefined })[];
  readonly items: readonly Item[];
}

/** Pairs each draft with a stored movement: the one it names, or else a spare one in the same account. */
function continuedMovements(drafts: readonly MovementDraft[], stored: readonly Movement[]): (Movement | undefined)[] {
  const spare = new Set(stored);
  const take = (fits: (movement: Movement) => boolean): Movement | undefined => {
    const found = spare.values().find(fits);
    if (found) spare.delete(found);
    return found;
  };
  const named = drafts.map((draft) => take((movement) => movement.id === draft.id));
  return drafts.map((draft, index) => named[index] ?? take((movement) => movement.accountId === draft.accountId));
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
  const continued = continuedMovements(draft.movements, stored?.movements ?? []);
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
