import { decimalsOf, magnitude, MAX_NAME_LENGTH, msg, negate, parseDecimal, refusal, Refusal, ZERO } from '@lek/domain';
import type { Currency, DateOrder, DecimalMark, Message, Money } from '@lek/domain';
import { cellAt, filledCells, type Grid } from '../../reading/grid.ts';
import { currencyNamed, decideDecimalMark, decimalTextOf, moneyOf } from '../../reading/written-amounts.ts';
import type { WrittenAmount } from '../../reading/written-amounts.ts';
import { dateUnder, decideDateOrder, type DateReader, type Readings } from '../../reading/written-dates.ts';
import { bankIdOf, describe, plainText, type Reading, type ReadOptions, type StatementAccount } from '../statement.ts';
import { entriesIn, type Entries, type Entry } from './entries.ts';
import { inferRoles, layoutOf, type Layout } from './layout.ts';
import { outlineOf, type Outline } from './outline.ts';
import { profileColumns, type Column } from './profile.ts';
import { runOf, figuresOf } from './running-balance.ts';
import { chargesArePositive, signedAmounts, type SignEvidence } from './signs.ts';
import { HEADINGS, wordsOf } from './vocabulary.ts';

/** What the file as a whole has settled. */
interface Conventions {
  readonly layout: Layout;
  readonly order: DateOrder;
  readonly mark: DecimalMark;
  readonly balanceRows: Entries['balances'];
  readonly notes: Message[];
}

/** As in "Amount (EUR)". A code that is also a word, such as ALL, counts only as the last word of several. */
function currencyInHeading(heading: string): Currency | undefined {
  const words = heading.normalize('NFKC').match(/\p{L}+\$?|\p{Sc}/gu) ?? [];
  return words
    .map((word, index) =>
      index === words.length - 1 || !/^(?:all|top|try|cup|gel|mad|pen|sos|bob|mop)$/i.test(word)
        ? currencyNamed(word)
        : undefined,
    )
    .find(Boolean);
}

function currencyInTitle({ title }: Outline): Currency | undefined {
  const labelled = title
    .map(filledCells)
    .map((cells) => cells.join(' '))
    .filter((text) => text.length < 40 && HEADINGS.currency.test(wordsOf(text)));
  return labelled.map(currencyInHeading).find(Boolean);
}

function datesBeside({ title }: Outline, columns: readonly Column[], readDate: DateReader): Readings[] {
  const inTitle = title.flatMap(({ cells }) => cells.join(' ').match(/\b\d\d?[./-]\d\d?[./-]\d{4}\b/g) ?? []);
  const inColumns = columns
    .filter(({ dates, filled, isNumeric }) => dates * 2 > filled && !isNumeric)
    .flatMap(({ cells }) => cells);
  return [...inTitle, ...inColumns].flatMap((text) => readDate(text) ?? []);
}

/** A balance is only a check, so one that cannot be kept exactly is left out. */
function balanceOf(
  amount: WrittenAmount | undefined,
  mark: DecimalMark,
  currency: Currency | undefined,
): Money | undefined {
  if (!amount) return undefined;
  try {
    const value = parseDecimal(decimalTextOf(amount, mark), currency ? decimalsOf(currency) : 2);
    return amount.direction === 'out' ? negate(magnitude(value)) : value;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function rowsOf(
  entries: readonly Entry[],
  currency: Currency | undefined,
  conventions: Conventions,
): Pick<StatementAccount, 'rows' | 'closing' | 'looksInverted'> {
  const { layout, order, mark, balanceRows, notes } = conventions;
  const dates = entries.map((entry) => dateUnder(order, entry.date));
  const [first = '', last = ''] = [dates[0], dates.at(-1)];
  const orders = first === last ? [false, true] : [first > last];
  const balances = entries.map((entry) => balanceOf(entry.balance, mark, currency));
  const opening =
    first > last
      ? balanceRows.findLast(({ line }) => line > (entries.at(-1)?.row.line ?? 0))
      : balanceRows.find(({ line }) => line < (entries[0]?.row.line ?? 0));
  const evidence: SignEvidence = {
    entries,
    layout,
    valueOf: ({ row }, amount) => (amount ? moneyOf({ line: row.line, amount }, mark, currency) : ZERO),
    balances,
    opening: balanceOf(opening?.amount, mark, currency),
    orders,
    notes,
  };
  const amounts = signedAmounts(evidence);
  const rows = entries.map(({ row, date, texts }, index) => ({
    line: row.line,
    date: dateUnder(order, date),
    amount: amounts[index] ?? ZERO,
    description: describe(texts),
    bankId: bankIdOf(cellAt(row, layout.id)),
  }));

  const run = runOf(figuresOf(amounts, balances), orders);
  const [broken] = run?.breaks ?? [];
  if (run && broken !== undefined) {
    notes.push(msg('balanceDoesNotFollow', { line: rows[broken]?.line ?? 0, more: run.breaks.length - 1 }));
  }
  const latest = (run?.newestFirst ?? first > last) ? 0 : rows.length - 1;
  const [date, balance] = [dates[latest], balances[latest]];
  const isTrusted = run !== undefined || rows.length === 1;
  return {
    rows,
    looksInverted: chargesArePositive(evidence, amounts),
    closing:
      isTrusted && date && balance !== undefined ? { date, balance: run?.opposite ? negate(balance) : balance } : null,
  };
}

export function readTable(grid: Grid, options: ReadOptions, readDate: DateReader): Reading {
  const notes: Message[] = [];
  const outline = outlineOf(grid, readDate);
  if (outline.body.length === 0) return { accounts: [], skipped: outline.skipped, notes };
  const columns = profileColumns(outline, readDate);
  if (options.columns && options.columns.slice(columns.length).some((role) => role !== 'ignore')) {
    throw refusal('columnCountDiffers', { named: options.columns.length, found: columns.length }).at('columns');
  }
  const roles = options.columns
    ? columns.map(({ index }) => options.columns?.[index] ?? 'ignore')
    : inferRoles(columns, notes);
  const layout = layoutOf(roles, columns);
  const { entries, skipped, balances } = entriesIn(outline, columns, layout, readDate, grid.endsAbruptly);

  const empty = skipped.filter(({ reasonData }) => reasonData.id === 'noAmountRow');
  if (empty[0]) {
    notes.push(msg('rowsWithoutAmount', { line: empty[0].line, more: empty.length - 1 }));
  }

  const { header } = outline;
  const inHeading = [layout.amount, layout.out, layout.in]
    .map((column) => header && currencyInHeading(cellAt(header, column)))
    .find(Boolean);
  const inCell = ({ amount, out, in: moneyIn }: Entry): Currency | undefined => (amount ?? out ?? moneyIn)?.currency;
  const overall =
    entries.map(inCell).find(Boolean) ??
    entries.map(({ row }) => currencyNamed(cellAt(row, layout.currency))).find(Boolean) ??
    currencyInTitle(outline);
  const currencyOf = (entry: Entry): Currency | undefined =>
    inCell(entry) ?? inHeading ?? currencyNamed(cellAt(entry.row, layout.currency)) ?? overall;

  const dates = entries.map(({ date }) => date);
  const order = decideDateOrder(dates, {
    chosen: options.dateOrder,
    usual: options.usual?.dateOrder,
    others: () => datesBeside(outline, columns, readDate),
  });
  const written = entries.flatMap((entry) =>
    [entry.amount, entry.out, entry.in, entry.fee, entry.balance].flatMap((amount) =>
      amount ? [{ line: entry.row.line, amount }] : [],
    ),
  );
  const mark = decideDecimalMark(written, {
    chosen: options.decimalMark,
    usual: options.usual?.decimalMark,
    currency: inHeading ?? overall ?? options.assumedCurrency,
  });

  const groups = Map.groupBy(entries, (entry) => `${currencyOf(entry)} ${cellAt(entry.row, layout.account)}`);
  const accounts = [...groups.values()].map((own): StatementAccount => {
    const currency = own[0] && currencyOf(own[0]);
    return {
      id: (own[0] && plainText(cellAt(own[0].row, layout.account), MAX_NAME_LENGTH)) || null,
      currency: currency ?? null,
      ...rowsOf(own, currency ?? options.assumedCurrency, { layout, order, mark, balanceRows: balances, notes }),
    };
  });
  return {
    accounts,
    skipped: [...outline.skipped, ...skipped].toSorted((left, right) => left.line - right.line),
    notes,
    columns: roles,
  };
}
