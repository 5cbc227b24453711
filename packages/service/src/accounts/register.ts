import type { Outputs, RegisterRow, Requests } from '@lek/contract';
import { add, addMonths, compareText, familyTotal, firstDayOf, money, monthOf, partOf, sum } from '@lek/domain';
import type { AccountId, LocalDate, Money, ParticipantId, Transaction } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { heldIn } from '../reports/summary.ts';
import { filterOf } from '../transactions/find.ts';
import { transactionPage } from '../transactions/list.ts';

interface Subject {
  readonly accountId: AccountId;
  readonly participantId?: ParticipantId;
}

/** Stretches of consecutive months that hold the dates, each from the first of its month. Oldest first. */
function stretchesOver(dates: readonly LocalDate[]): { gte: LocalDate; lte: LocalDate }[] {
  const stretches: { gte: LocalDate; lte: LocalDate }[] = [];
  for (const date of dates.toSorted(compareText)) {
    const last = stretches.at(-1);
    const adjoins = last && (monthOf(last.lte) === monthOf(date) || addMonths(monthOf(last.lte), 1) === monthOf(date));
    if (adjoins) last.lte = date;
    else stretches.push({ gte: firstDayOf(monthOf(date)), lte: date });
  }
  return stretches;
}

/** The balance at the start of each of several months, from the kept totals. */
async function openingBalances(
  books: Books,
  { accountId, participantId }: Subject,
  days: LocalDate[],
): Promise<Money[]> {
  const [first, last] = [days[0], days.at(-1)];
  if (!first || !last) return [];
  const held = await heldIn(books, accountId, first);
  const opening = participantId ? partOf(held, participantId) : familyTotal(held);
  const months =
    first === last ? [] : await books.keptTotals('accounts', { gte: monthOf(first), lte: monthOf(last) }, true);
  const own = months.filter((row) => row.id === accountId && (!participantId || row.participantId === participantId));
  return days.map((day) =>
    sum([opening, ...own.filter(({ month = '' }) => month < monthOf(day)).map((row) => money(row.amount))]),
  );
}

/** The balance before each of these transactions, counting every movement, whether or not the page shows it. */
async function balancesBefore(
  books: Books,
  subject: Subject,
  transactions: readonly Transaction[],
): Promise<Map<number, Money>> {
  const stretches = stretchesOver(transactions.map(({ date }) => date));
  const starts = stretches.map(({ gte }) => gte);
  const openings = await openingBalances(books, subject, starts);
  const before = new Map<number, Money>();
  for (const [index, dates] of stretches.entries()) {
    // A transaction in which the person has no share has no line, but still needs its place.
    const places = transactions
      .filter(({ date }) => date >= dates.gte && date <= dates.lte)
      .map(({ id, date }) => ({ transactionId: id, date, amount: 0 }));
    const lines = [...places, ...(await books.store.findMovements({ ...subject, dates }))];
    let balance = openings[index] ?? money(0);
    for (const line of lines.toSorted(
      (left, right) => compareText(left.date, right.date) || left.transactionId - right.transactionId,
    )) {
      if (!before.has(line.transactionId)) before.set(line.transactionId, balance);
      balance = add(balance, money(line.amount));
    }
  }
  return before;
}

function rowsOf(transaction: Transaction, { accountId, participantId }: Subject, before: Money): RegisterRow[] {
  let balance = before;
  return transaction.movements
    .filter((movement) => movement.accountId === accountId)
    .map((movement) => {
      const amount = participantId ? partOf(movement.shares, participantId) : movement.amount;
      balance = add(balance, amount);
      return { transaction, movementId: movement.id, amount, balance };
    })
    .toReversed();
}

export async function accountRegister(
  books: Books,
  request: Requests['accounts']['register'],
): Promise<Outputs['accounts']['register']> {
  const { accountId, participantId, unreconciledOnly, criteria } = request;
  const subject = { accountId, ...(participantId && { participantId }) };
  const account = { id: accountId, ...(unreconciledOnly && { ticks: ['open', 'ticked'] }) };
  const [transactions, next] = await transactionPage(books, { ...(await filterOf(books, criteria)), account }, request);
  const before = await balancesBefore(books, subject, transactions);
  const rows = transactions.flatMap((transaction) =>
    rowsOf(transaction, subject, before.get(transaction.id) ?? money(0)),
  );
  const isReconciled = ({ transaction, movementId }: RegisterRow): boolean =>
    transaction.movements.some(({ id, tick }) => id === movementId && tick === 'reconciled');
  return { rows: unreconciledOnly ? rows.filter((row) => !isReconciled(row)) : rows, next };
}
