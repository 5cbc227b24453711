import type { AccountId, MovementId, Occurrence, Transaction } from '@lek/domain';
import type { StatementRow } from '@lek/formats/statements';
import type { Categorisation } from './categorise.ts';

export type Offer =
  | { readonly kind: 'new' | 'known' }
  | { readonly kind: 'match'; readonly transaction: Transaction; readonly movementId: MovementId }
  /** With one movement of a recurring transaction that has not been recorded yet. */
  | { readonly kind: 'due'; readonly occurrence: Occurrence; readonly position: number }
  /** With a row that was imported into another account earlier. */
  | { readonly kind: 'transfer'; readonly transaction: Transaction; readonly likely: boolean }
  /** With a row of another account in this file, which makes the transaction for both. */
  | { readonly kind: 'pair'; readonly partner: PlannedRow; readonly likely: boolean };

export interface PlannedRow extends StatementRow {
  readonly accountId: AccountId;
  readonly categorisation: Categorisation;
  offer: Offer;
}
