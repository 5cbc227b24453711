import { allocationsOf, descriptionOf, detailsOf, divideDraft, magnitude, partOf, sharesOf, washOf } from '@lek/domain';
import type {
  Family,
  ItemDraft,
  Money,
  MovementDraft,
  ParticipantId,
  Transaction,
  TransactionDraft,
} from '@lek/domain';
import type { FieldMessages } from '../forms/problems.ts';
import { equalWeights, readSplit, splitFormOf, type SplitForm } from '../forms/split-form.ts';
import { reading } from '../forms/typing.ts';
import type { Session } from '../session/session.ts';
import { offered } from '../session/shares.ts';
import { mainMovement, type ItemLine, type MovementLine, type TransactionForm } from './form.ts';
import { lineAmounts, type LineAmounts } from './line-amounts.ts';

/** What a transaction does to one person, with the family's signs. */
export interface Effect {
  readonly participantId: ParticipantId;
  readonly paid: Money;
  readonly borne: Money;
  readonly wash: Money;
}

export interface FormReading {
  /** There only if nothing is wrong. */
  readonly draft?: TransactionDraft;
  /** By field: `date`, `description`, `lines`, `movements.KEY.amount`, `items.KEY.split` and so on. */
  readonly problems: FieldMessages;
  readonly amounts: LineAmounts;
  /** Empty until the lines are whole and add up. */
  readonly effects: readonly Effect[];
}

export function effectsOf(divided: Parameters<typeof washOf>[0], family: Family): Effect[] {
  const [paid, borne, wash] = [sharesOf(divided), allocationsOf(divided), washOf(divided)];
  return family.participants
    .map(({ id }) => ({ participantId: id, paid: partOf(paid, id), borne: partOf(borne, id), wash: partOf(wash, id) }))
    .filter((effect) => effect.paid !== 0 || effect.borne !== 0);
}

export function splitOf(item: ItemLine, form: TransactionForm, family: Family): SplitForm {
  if (item.split) return item.split;
  const category = family.categories.find(({ id }) => id === item.categoryId);
  const account = family.accounts.find(({ id }) => id === mainMovement(form)?.accountId);
  return splitFormOf(category?.defaultSplit ?? account?.owners ?? equalWeights(offered(family.participants)));
}

function imbalance({ movements, items }: TransactionForm, { left, of }: LineAmounts, { format }: Session): string {
  const size = format.amount(magnitude(left));
  if (items.length === 0) return `The money going out and the money coming in differ by ${size}`;
  if (movements.length === 0) return `With no account, the items must cancel out. They differ by ${size}`;
  const moved = movements.reduce((total, line) => total + (of.get(line) ?? 0), 0);
  return Math.sign(left) === Math.sign(moved) ? `${size} is left to assign` : `The items are ${size} too much`;
}

export function readForm(form: TransactionForm, session: Session, stored?: Transaction): FormReading {
  const { typing } = session;
  const { family } = session.state.getState();
  const amounts = lineAmounts(form, typing);
  const problems: Record<string, string> = {};
  function need<Value>(field: string, value: Value | null | undefined, problem: string): Value | undefined {
    if (value === null || value === undefined) problems[field] = problem;
    return value ?? undefined;
  }
  const needAmount = (list: 'movements' | 'items', line: MovementLine | ItemLine): Money | undefined =>
    need(`${list}.${line.key}.amount`, amounts.of.get(line), typing.amount(line.amount).problem ?? 'Enter an amount');
  // A record may have been removed in another window since it was chosen.
  const known = <Id>(records: readonly { id: Id }[], id: Id | null): Id | undefined =>
    records.find((record) => record.id === id)?.id;
  const main = mainMovement(form);

  const movements = form.movements.flatMap((line): MovementDraft[] => {
    if (amounts.unused.has(line)) return [];
    const accountId = need(
      `movements.${line.key}.accountId`,
      known(family.accounts, line.accountId),
      'Choose an account',
    );
    const amount = needAmount('movements', line);
    if (!form.detailed && line !== main && line.accountId !== null && line.accountId === main?.accountId) {
      problems[`movements.${line.key}.accountId`] = 'Choose a different account';
    }
    return accountId && amount !== undefined ? [{ id: line.id, accountId, amount, weights: line.weights }] : [];
  });
  const items = form.items.flatMap((line): ItemDraft[] => {
    if (amounts.unused.has(line)) return [];
    const categoryId = need(
      `items.${line.key}.categoryId`,
      known(family.categories, line.categoryId),
      'Choose a category',
    );
    const amount = needAmount('items', line);
    const weights = readSplit(splitOf(line, form, family), amount, session);
    const split = need(`items.${line.key}.split`, weights.value, weights.problem ?? '');
    const { problem } = reading(line.description, descriptionOf);
    if (problem) problems[`items.${line.key}.description`] = problem;
    return categoryId && split && amount !== undefined
      ? [{ id: line.id, description: line.description.trim(), categoryId, amount, split }]
      : [];
  });

  if (form.movements.length + form.items.length === 0) problems.lines = 'Add an account or an item';
  const amountsRead = !Object.keys(problems).some((field) => field.endsWith('.amount'));
  if (amountsRead && amounts.left !== 0) problems.lines = imbalance(form, amounts, session);
  const linesAreWhole = Object.keys(problems).length === 0;

  const typedDate = typing.date(form.date);
  const date = need('date', typedDate.value, typedDate.problem ?? 'Enter a date');
  const { problem } = reading(form.description, descriptionOf);
  if (problem) problems.description = problem;

  const draft = {
    date: date ?? session.today(),
    ...detailsOf(form),
    description: form.description.trim(),
    movements,
    items,
  };
  return {
    draft: Object.keys(problems).length === 0 ? draft : undefined,
    problems,
    amounts,
    effects: linesAreWhole ? effectsOf(divideDraft(draft, family, stored), family) : [],
  };
}
