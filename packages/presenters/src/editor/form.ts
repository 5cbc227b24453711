import { detailsOf, magnitude } from '@lek/domain';
import type {
  AccountId,
  CategoryId,
  ItemId,
  Money,
  MovementId,
  TransactionDetails,
  TransactionDraft,
  Weights,
} from '@lek/domain';
import { likelySplitForm, type SplitForm } from '../forms/split-form.ts';
import type { Session } from '../session/session.ts';

/** People type sizes, not signs. Each line says which way its money goes. */
export const DIRECTIONS = ['out', 'in'] as const;
export type Direction = (typeof DIRECTIONS)[number];

export interface Line {
  /** Tells lines apart while some are added and removed. */
  readonly key: number;
  readonly direction: Direction;
  /** One line may leave this empty, and then takes what is left. */
  readonly amount: string;
}

export interface MovementLine extends Line {
  readonly id?: MovementId;
  readonly accountId: AccountId | null;
  readonly weights?: Weights;
}

export interface ItemLine extends Line {
  readonly id?: ItemId;
  readonly description: string;
  readonly categoryId: CategoryId | null;
  /** Null follows the category's default split, or else the account's owners. */
  readonly split: SplitForm | null;
}

/** A transaction as it is being typed. The one-line form and the grid are two drawings of it. */
export interface TransactionForm extends TransactionDetails {
  readonly date: string;
  readonly movements: readonly MovementLine[];
  readonly items: readonly ItemLine[];
  readonly detailed: boolean;
}

export type EntryKind = Direction | 'transfer';

export function blankMovement(key: number, direction: Direction, accountId: AccountId | null = null): MovementLine {
  return { key, direction, amount: '', accountId };
}

export function blankItem(key: number, direction: Direction, categoryId: CategoryId | null = null): ItemLine {
  return { key, direction, amount: '', description: '', categoryId, split: null };
}

export function nextKey(lines: readonly Line[]): number {
  return Math.max(-1, ...lines.map((line) => line.key)) + 1;
}

export function blankForm(date: string, accountId: AccountId | null): TransactionForm {
  const lines = { movements: [blankMovement(0, 'out', accountId)], items: [blankItem(0, 'out')] };
  return { date, ...detailsOf({}), detailed: false, ...lines };
}

/** The movement whose account and amount the one-line form shows first. */
export function mainMovement({ movements }: TransactionForm): MovementLine | undefined {
  return movements.find((line) => line.direction === 'out') ?? movements[0];
}

export function kindOf(form: TransactionForm): EntryKind {
  return form.items.length === 0 ? 'transfer' : (mainMovement(form)?.direction ?? 'out');
}

export function withKind(form: TransactionForm, kind: EntryKind): TransactionForm {
  const direction = kind === 'in' ? 'in' : 'out';
  if (kind === kindOf(form)) return form;
  const main = { ...(mainMovement(form) ?? blankMovement(0, direction)), direction } as const;
  if (kind === 'transfer') return { ...form, movements: [main, blankMovement(main.key + 1, 'in')], items: [] };
  return { ...form, movements: [main], items: [{ ...(form.items[0] ?? blankItem(0, direction)), direction }] };
}

function fitsOneLine({ movements: [first, second, ...more], items }: TransactionDraft): boolean {
  if (!first || more.length > 0) return false;
  if (!second) return items.length === 1 && items[0]?.description === '';
  return items.length === 0 && first.accountId !== second.accountId && first.amount !== 0;
}

/** The form that reads back as this draft, with its lines' ids and every weight as it is. */
export function formOf(draft: TransactionDraft, words: Pick<Session, 'format' | 'typing'>): TransactionForm {
  const detailed = !fitsOneLine(draft);
  const line = (key: number, amount: Money, shown: boolean): Line => ({
    key,
    direction: amount > 0 ? 'in' : 'out',
    amount: shown || detailed ? words.typing.amountText(magnitude(amount)) : '',
  });
  return {
    date: words.typing.dateText(draft.date),
    ...detailsOf(draft),
    detailed,
    movements: draft.movements.map(({ id, accountId, amount, weights }, key) => ({
      ...line(key, amount, draft.items.length > 0 || amount < 0),
      id,
      accountId,
      weights,
    })),
    items: draft.items.map(({ id, description, categoryId, amount, split }, key) => ({
      ...line(key, amount, false),
      id,
      description,
      categoryId,
      split: likelySplitForm(split, amount, words),
    })),
  };
}

/** A transaction as a model for a new one. Accounts go by today's owners, unless the weights were the point. */
export function copyOf(draft: TransactionDraft): TransactionDraft {
  const uses = Map.groupBy(draft.movements, (movement) => movement.accountId);
  const movements = draft.movements.map(({ accountId, amount, weights }) => ({
    accountId,
    amount,
    weights: uses.get(accountId)?.length === 1 ? undefined : weights,
  }));
  return { ...draft, movements, items: draft.items.map(({ id, ...item }) => item) };
}
