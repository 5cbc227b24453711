import { entriesOf, familyTotal, subtract, type ByParticipant } from './by-participant.ts';
import { divide, type Occasion } from './divide.ts';
import type { Account } from './family.ts';
import type { CategoryId } from './ids.ts';
import type { ItemDraft, WeightedMovement } from './transaction.ts';

/** The movements that leave an account's balance, now `held` by some, divided as its new owners own it. */
export function redivision(account: Account, held: ByParticipant, occasion: Occasion): WeightedMovement[] {
  const gains = subtract(divide(familyTotal(held), account.owners, occasion), held);
  return entriesOf(gains).map(([id, amount]) => ({ accountId: account.id, amount, weights: { [id]: 1 } }));
}

/** Items that make those movements a gift. Without them the difference is owed. */
export function asGift(movements: readonly WeightedMovement[], categoryId: CategoryId): ItemDraft[] {
  return movements.map(({ amount, weights }) => ({ description: '', categoryId, amount, split: weights }));
}
