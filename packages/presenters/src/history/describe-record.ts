import type { RecordKind, Records } from '@lek/contract';
import { entriesOf, intervalInWords, magnitude, partOf, washOf } from '@lek/domain';
import type {
  ByParticipant,
  Family,
  Money,
  Named,
  ParticipantId,
  Transaction,
  TransactionDetails,
  Weights,
} from '@lek/domain';
import type { Format } from '../forms/format.ts';
import { ACCOUNT_KIND_WORDS, CATEGORY_KIND_WORDS } from '../forms/kind-words.ts';
import { nameIn } from '../session/shares.ts';
import { describeSplit } from '../session/split-words.ts';

export interface Wording {
  readonly family: Family;
  readonly format: Format;
  /** Whose share of each amount is also given. */
  readonly personId: ParticipantId | null;
}

/** A record in a user's words. Two versions are compared by the facts' labels. */
export interface RecordDescription {
  readonly title: string;
  readonly facts: Readonly<Record<string, string | undefined>>;
}

const TICK_WORDS = { open: '', ticked: ', ticked', reconciled: ', reconciled' };

/** History outlives the records that it names. */
function nameOrGone(records: readonly Named[], id: number): string {
  return nameIn(records, id) || '(deleted)';
}

function splitWords(weights: Weights, { family, format }: Wording): string {
  const gone = entriesOf(weights).filter(([id]) => !nameIn(family.participants, id));
  const standIns = gone.map(([id]) => ({ id, version: 1, name: '(deleted)', archived: true, colour: 0 }));
  return describeSplit(weights, { ...family, participants: [...family.participants, ...standIns] }, format);
}

function named(noun: string, { name, archived }: Named, facts: RecordDescription['facts']): RecordDescription {
  return { title: `${noun} “${name}”`, facts: { Name: name, ...facts, Archived: archived ? 'Yes' : undefined } };
}

function numbered(label: string, texts: readonly string[]): RecordDescription['facts'] {
  return Object.fromEntries(texts.map((text, index) => [index === 0 ? label : `${label} ${index + 1}`, text]));
}

function detailFacts({ description, byId }: TransactionDetails, { family }: Wording): RecordDescription['facts'] {
  const facts: Record<keyof TransactionDetails, [label: string, text: string | undefined]> = {
    description: ['Description', description || undefined],
    byId: ['By', byId ? nameOrGone(family.participants, byId) : undefined],
  };
  return Object.fromEntries(Object.values(facts));
}

function describeTransaction(transaction: Transaction, wording: Wording): RecordDescription {
  const { family, format, personId } = wording;
  const figure = (amount: Money, parts: ByParticipant): string =>
    format.signed(amount) +
    (personId ? ` (${nameIn(family.participants, personId)}’s share ${format.signed(partOf(parts, personId))})` : '');
  const movements = transaction.movements.map(
    ({ accountId, amount, shares, tick }) =>
      `${nameOrGone(family.accounts, accountId)} ${figure(amount, shares)}${TICK_WORDS[tick]}`,
  );
  const items = transaction.items.map(({ description, categoryId, amount, allocations, split }) => {
    const category = nameOrGone(family.categories, categoryId);
    return `${description ? `${description} (${category})` : category} ${figure(amount, allocations)} for ${splitWords(split, wording)}`;
  });
  const { occurrence } = transaction;
  const debts = entriesOf(washOf(transaction)).map(
    ([id, wash]) => `${nameOrGone(family.participants, id)} ${format.standing(wash)}`,
  );
  return {
    title: `Transaction ${transaction.id}${transaction.description && ` “${transaction.description}”`}`,
    facts: {
      Date: format.date(transaction.date),
      ...detailFacts(transaction, wording),
      ...numbered('Account', movements),
      ...numbered('Item', items),
      'Stands for':
        occurrence && occurrence !== 'none' ? `The recurring one of ${format.date(occurrence.scheduled)}` : undefined,
      Debts: debts.join(', ') || undefined,
    },
  };
}

function describeBudget(budget: Records['budget'], { family, format }: Wording): RecordDescription {
  const { categoryId, participantId, from, amount, carryOver } = budget;
  return {
    title: `Budget for ${nameOrGone(family.categories, categoryId)}`,
    facts: {
      For: participantId ? nameOrGone(family.participants, participantId) : 'The family',
      From: format.month(from),
      'Each month': amount === null ? 'No budget' : format.amount(magnitude(amount)),
      'Carries over': carryOver ? 'Yes' : undefined,
    },
  };
}

function describeSeries(series: Records['series'], wording: Wording): RecordDescription {
  const { family, format } = wording;
  const { template, start, end, automatic, doneThrough, exceptions } = series;
  const movements = template.movements.map(
    ({ accountId, amount }) => `${nameOrGone(family.accounts, accountId)} ${format.signed(amount)}`,
  );
  const items = template.items.map(
    ({ categoryId, amount, split }) =>
      `${nameOrGone(family.categories, categoryId)} ${format.signed(amount)} for ${splitWords(split, wording)}`,
  );
  const oneOffs = exceptions.map(({ scheduled, instead }) => {
    const amounts = instead?.movements.map(({ amount }) => format.signed(amount)).join(' ');
    const fate = instead ? `becomes ${format.date(instead.date)} ${amounts}` : 'is skipped';
    return `${format.date(scheduled)} ${fate}`;
  });
  return {
    title: `Recurring “${template.description}”`,
    facts: {
      ...detailFacts(template, wording),
      Repeats: `${intervalInWords(series)}, from ${format.date(start)}${end ? ` to ${format.date(end)}` : ''}`,
      Recorded: automatic ? 'Automatically' : 'With a click',
      ...numbered('Account', movements),
      ...numbered('Item', items),
      'Done up to': doneThrough ? format.date(doneThrough) : undefined,
      'Just once': oneOffs.join('; ') || undefined,
    },
  };
}

/** A line for each kind of record. Null is for bookkeeping that means nothing to a user. */
const DESCRIBERS: {
  readonly [Kind in RecordKind]: (record: Records[Kind], wording: Wording) => RecordDescription | null;
} = {
  participant: (person) => named('Person', person, { Colour: `No. ${person.colour + 1}` }),
  account: (account, wording) =>
    named('Account', account, { Kind: ACCOUNT_KIND_WORDS[account.kind], Owners: splitWords(account.owners, wording) }),
  category: (category, wording) =>
    named('Category', category, {
      Kind: CATEGORY_KIND_WORDS[category.kind],
      'Usual split': category.defaultSplit ? splitWords(category.defaultSplit, wording) : undefined,
    }),
  transaction: describeTransaction,
  post: ({ id, through }, { format }) => ({ title: `Post ${id}`, facts: { 'Up to': format.date(through) } }),
  spentKey: () => null,
  bankRow: ({ description, date, amount, accountId }, { family, format }) => ({
    title: `Bank row “${description}”`,
    facts: { Date: format.date(date), Account: `${nameOrGone(family.accounts, accountId)} ${format.signed(amount)}` },
  }),
  statementImport: ({ accountId, closing }, { family, format }) => ({
    title: `Statement of ${nameOrGone(family.accounts, accountId)}`,
    facts: {
      'Closing balance': closing ? `${format.amount(closing.balance)} on ${format.date(closing.date)}` : undefined,
    },
  }),
  importRule: ({ text, accountId, categoryId, split }, wording) => ({
    title: `Rule for “${text}”`,
    facts: {
      Text: text,
      Account: accountId ? nameOrGone(wording.family.accounts, accountId) : undefined,
      Category: nameOrGone(wording.family.categories, categoryId),
      Split: split ? splitWords(split, wording) : undefined,
    },
  }),
  budget: describeBudget,
  series: describeSeries,
  receipt: ({ name, transactionId }) => ({ title: `Receipt “${name}”`, facts: { Transaction: String(transactionId) } }),
};

export function describeRecord<Kind extends RecordKind>(
  kind: Kind,
  record: Records[Kind] | null,
  wording: Wording,
): RecordDescription | null {
  return record && DESCRIBERS[kind](record, wording);
}
