import { msg, refusal, type ColumnRole, type Message } from '@lek/domain';
import { currencyNamed } from '../../reading/written-amounts.ts';
import { chooseMoneyColumns, type MoneyColumns } from './money-columns.ts';
import type { Column } from './profile.ts';
import { directionIn, HEADINGS } from './vocabulary.ts';

/** The index of the column that has each role. */
export type Layout = { readonly [Role in Exclude<ColumnRole, 'description' | 'ignore'>]?: number } & {
  readonly date: number;
  /** The payee's come first. */
  readonly descriptions: readonly number[];
};

function holdsDates({ dates, filled }: Column): boolean {
  return dates > 0 && dates * 2 >= filled;
}

/** The booking date counts where a row has several. */
function chooseDate(columns: readonly Column[]): Column {
  const rank = ({ heading, dates, cells, isNumeric }: Column): number =>
    (dates * 3 < cells.length ? 8 : 0) +
    (isNumeric && !HEADINGS.date.test(heading) ? 4 : 0) +
    (HEADINGS.bookingDate.test(heading)
      ? 0
      : HEADINGS.minorDate.test(heading)
        ? 3
        : HEADINGS.date.test(heading)
          ? 1
          : 2);
  const date =
    columns.filter(holdsDates).toSorted((left, right) => rank(left) - rank(right))[0] ??
    columns.find(({ heading }) => HEADINGS.date.test(heading));
  if (!date) throw refusal('noDateColumn').at('columns');
  return date;
}

function chooseDirection(columns: readonly Column[]): Column | undefined {
  const describes = ({ heading }: Column): boolean => HEADINGS.details.test(heading) || HEADINGS.payee.test(heading);
  const scored = columns.map((column) => {
    const directions = column.cells.map(directionIn).filter(Boolean);
    const isLoneLetter = new Set(directions).size === 1 && column.cells.every((cell) => cell.length <= 1);
    const isNamed = HEADINGS.out.test(column.heading) || /^(?:d c|c d|s h|dc|cd|type|sign|sens)$/.test(column.heading);
    // A column of one letter throughout may be any code, such as C for cleared.
    const fits = directions.length * 2 > column.filled && (!isLoneLetter || isNamed);
    const isText =
      (describes(column) && columns.filter(describes).length < 2) ||
      /categor|status|balance|saldo/.test(column.heading);
    return { column, score: fits && !isText ? directions.length * new Set(directions).size : 0 };
  });
  return scored.filter(({ score }) => score > 0).toSorted((left, right) => right.score - left.score)[0]?.column;
}

/** A currency column that stands beside another amount, such as the price abroad, belongs to that one. */
function chooseCurrency(columns: readonly Column[], money: MoneyColumns): Column | undefined {
  const chosen = [money.amount, money.out, money.in].filter((column) => column !== undefined);
  const repeatsAmount = ({ values, heading }: Column): boolean =>
    !HEADINGS.foreign.test(heading) &&
    values.every((value = 0, row) => chosen.some((column) => Math.abs(column.values[row] ?? NaN) === Math.abs(value)));
  const own = columns.filter((column) => chosen.includes(column) || repeatsAmount(column)).map(({ index }) => index);
  const distance = (column: Column, indices: readonly number[]): number =>
    Math.min(...indices.map((index) => Math.abs(index - column.index)));
  const others = columns
    .filter(
      (column) => column.isNumeric && column.filled > 0 && !holdsDates(column) && HEADINGS.amount.test(column.heading),
    )
    .filter((column) => !own.includes(column.index) && !HEADINGS.fee.test(column.heading))
    .filter((column) => !/^(?:gross|brutto)$/.test(column.heading))
    .map((column) => column.index);
  return columns
    .filter(({ cells, filled }) => filled * 2 > cells.length && cells.filter(currencyNamed).length >= 0.9 * filled)
    .filter(({ heading }) => (heading === '' || HEADINGS.currency.test(heading)) && !HEADINGS.foreign.test(heading))
    .filter((column) => {
      const isMixed = new Set(column.cells.filter((cell) => cell !== '')).size > 1;
      if (isMixed && column.heading === '') return false;
      return (
        distance(column, own) < distance(column, others) ||
        (!isMixed && distance(column, others) > 1) ||
        (distance(column, own) === 1 && !isMixed)
      );
    })
    .toSorted((left, right) => distance(left, own) - distance(right, own))[0];
}

function chooseDescriptions(columns: readonly Column[]): Column[] {
  const isText = ({ cells }: Column): boolean => cells.some((cell) => /\p{L}/u.test(cell));
  const usable = columns.filter((column) => !HEADINGS.notDescription.test(column.heading));
  const named = usable.filter(
    (column) => HEADINGS.details.test(column.heading) || (HEADINGS.payee.test(column.heading) && isText(column)),
  );
  const references = usable.filter((column) => HEADINGS.reference.test(column.heading) && isText(column));
  if (named.some((column) => column.filled > 0)) return named.length > 1 ? named : [...named, ...references];

  const variety = ({ cells }: Column): number => [...new Set(cells)].join('').replaceAll(/\P{L}/gu, '').length;
  const texts = columns.filter(isText).toSorted((left, right) => variety(right) - variety(left));
  const most = texts[0] ? variety(texts[0]) : 0;
  return texts.filter((column) => variety(column) * 2 >= most).slice(0, 2);
}

export function inferRoles(columns: readonly Column[], notes: Message[]): ColumnRole[] {
  const trades = columns.find(
    ({ heading, filled }) =>
      HEADINGS.trade.test(heading) && filled > 0 && !/variab|konstant|specif|currency/.test(heading),
  );
  if (
    trades &&
    columns.some((column) => column !== trades && column.filled > 0 && HEADINGS.tradeSize.test(column.heading))
  )
    throw refusal('fileIsInvestments');

  const roles = columns.map((): ColumnRole => 'ignore');
  const give = (role: ColumnRole, column: Column | undefined): void => {
    if (column) roles[column.index] = role;
  };
  const free = (): Column[] =>
    columns.filter(
      (column) =>
        roles[column.index] === 'ignore' &&
        (!holdsDates(column) || (column.isNumeric && !HEADINGS.date.test(column.heading))),
    );
  give('date', chooseDate(columns));
  const undated = free().filter((column) => !holdsDates(column) || column.heading !== '');
  const money = chooseMoneyColumns(undated, notes);
  for (const role of ['amount', 'out', 'in', 'balance', 'fee'] as const) give(role, money[role]);
  if (money.amount) give('direction', chooseDirection(free()));
  give('currency', chooseCurrency(columns, money));
  const id = free().find(({ heading, cells }) => HEADINGS.id.test(heading) && cells.some((cell) => cell.length > 5));
  give('id', id);
  for (const column of chooseDescriptions(free())) give('description', column);

  const accounts = free().find(({ heading }) => HEADINGS.account.test(heading));
  const accountCount = new Set(accounts?.cells).size;
  if (
    accounts &&
    accounts.filled === accounts.cells.length &&
    accountCount > 1 &&
    accountCount * 2 <= accounts.filled
  ) {
    notes.push(msg('severalAccounts', { column: accounts.index + 1, count: accountCount }));
  }
  const fee = free().find(({ heading, values }) => HEADINGS.fee.test(heading) && values.some(Boolean));
  if (fee && !money.balance && !HEADINGS.booked.test(money.amount?.heading ?? '')) {
    notes.push(msg('feesIncluded', { column: fee.index + 1 }));
  }
  return roles;
}

export function layoutOf(roles: readonly ColumnRole[], columns: readonly Column[]): Layout {
  const indexOf = (role: ColumnRole): number | undefined => {
    if (roles.indexOf(role) !== roles.lastIndexOf(role)) throw refusal('columnRoleRepeated', { role }).at('columns');
    return roles.includes(role) ? roles.indexOf(role) : undefined;
  };
  const [date, amount, out, moneyIn] = [indexOf('date'), indexOf('amount'), indexOf('out'), indexOf('in')];
  if (date === undefined) throw refusal('dateColumnNeeded').at('columns');
  if ((amount === undefined) === ((out ?? moneyIn) === undefined)) throw refusal('amountColumnNeeded').at('columns');
  const isPayee = (index: number): number => Number(HEADINGS.payee.test(columns[index]?.heading ?? ''));
  return {
    date,
    amount,
    out,
    in: moneyIn,
    direction: indexOf('direction'),
    fee: indexOf('fee'),
    balance: indexOf('balance'),
    currency: indexOf('currency'),
    account: indexOf('account'),
    id: indexOf('id'),
    descriptions: roles
      .flatMap((role, index) => (role === 'description' ? [index] : []))
      .toSorted((left, right) => isPayee(right) - isPayee(left)),
  };
}
