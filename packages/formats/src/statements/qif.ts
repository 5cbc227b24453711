import { MAX_FILE_ROWS, MAX_LINES, MAX_NAME_LENGTH, minus, msg, refusal, refusalOf, totalOf } from '@lek/domain';
import type { Money } from '@lek/domain';
import { cutOff, excerpt, tooManyRows } from '../reading/limits.ts';
import { decideDecimalMark, moneyOf, readAmount, type PlacedAmount } from '../reading/written-amounts.ts';
import { dateReader, dateUnder, decideDateOrder, type DateReader, type WrittenDate } from '../reading/written-dates.ts';
import { skippedLine, describe, plainText } from './statement.ts';
import type { Reading, ReadOptions, RowPart, SkippedLine } from './statement.ts';

/** Sections that list things other than transactions. */
const LISTS = /^!type: ?(?:cat|class|tag|memorized|security|prices|budget|invitem|template)/i;

interface Field {
  readonly line: number;
  readonly code: string;
  readonly value: string;
}

interface Split {
  target?: string;
  memo?: string;
  amount?: PlacedAmount;
}

interface Entry {
  readonly account: string | null;
  readonly line: number;
  readonly date: WrittenDate;
  readonly amount: PlacedAmount;
  readonly description: string;
  readonly target: string;
  readonly splits: readonly Split[];
}

function* recordsIn(text: string): Generator<{ section: string; fields: Field[]; isClosed: boolean }> {
  let [section, fields, line]: [string, Field[], number] = ['', [], 0];
  for (const [written] of text.matchAll(/^[^\n]*(?:\n|$)/gm)) {
    const content = written.trim();
    line += 1;
    if (content.startsWith('!') || content.startsWith('^')) {
      if (fields.length > 0) yield { section, fields, isClosed: true };
      fields = [];
      if (content.startsWith('!') && !/^!(?:option|clear)/i.test(content)) section = content;
    } else if (content !== '') {
      fields.push({ line, code: content.charAt(0).toUpperCase(), value: content.slice(1).trim() });
      if (fields.length > 4 * MAX_LINES) throw refusal('recordHasTooManyLines', { line });
    }
  }
  if (fields.length > 0) yield { section, fields, isClosed: false };
}

function amountIn({ line, value }: Field): PlacedAmount {
  const amount = readAmount(value);
  if (!amount) throw refusal('cellNotAnAmount', { line, text: excerpt(value) });
  return { line, amount };
}

function splitsIn(fields: readonly Field[]): Split[] {
  const splits: Split[] = [];
  for (const field of fields.filter(({ code }) => 'SE$'.includes(code))) {
    let split = splits.at(-1);
    if (!split || field.code === 'S' || (field.code === '$' && split.amount)) splits.push((split = {}));
    if (field.code === 'S') split.target = field.value;
    else if (field.code === 'E') split.memo = field.value;
    else split.amount = amountIn(field);
  }
  return splits;
}

function entryOf(fields: readonly Field[], isClosed: boolean, account: string | null, readDate: DateReader): Entry {
  const field = (wanted: string): Field | undefined => fields.find(({ code }) => code === wanted);
  const [date, amount, line] = [field('D'), field('T') ?? field('U'), fields[0]?.line ?? 0];
  if (!date || !amount) {
    const lack = msg('transactionIncomplete', { line, lacks: date ? 'amount' : 'date' });
    throw isClosed ? refusalOf(lack) : cutOff(lack);
  }
  const second = fields.find((other) => other.code === 'D' && other !== date);
  if (second) throw refusal('recordNotEnded', { line: second.line });
  const readings = readDate(date.value);
  if (!readings) throw refusal('cellNotADate', { line: date.line, text: excerpt(date.value) });
  return {
    account,
    line,
    date: { line: date.line, text: date.value, readings },
    amount: amountIn(amount),
    description: describe([field('P')?.value ?? '', field('M')?.value ?? '']),
    target: field('L')?.value ?? '',
    splits: splitsIn(fields),
  };
}

/** `[Savings]` is an account and `Food:Bread` a category. A class may follow either, after a slash. */
function partOf(target: string, amount: Money, memo = ''): RowPart {
  const account = /^\[([^\]]*)\]/.exec(target)?.[1];
  const name = plainText(account ?? target.split('/')[0] ?? '', MAX_NAME_LENGTH);
  return { amount, name, isTransfer: account !== undefined, description: describe([memo]) };
}

export function readQif(text: string, options: ReadOptions): Reading {
  const readDate = dateReader();
  const [entries, skipped]: [Entry[], SkippedLine[]] = [[], []];
  let account: string | null = null;
  for (const { section, fields, isClosed } of recordsIn(text)) {
    if (/^!type: ?(?:invst|port)/i.test(section)) throw refusal('fileIsInvestments');
    if (/^!account/i.test(section)) {
      account = plainText(fields.find(({ code }) => code === 'N')?.value ?? '', MAX_NAME_LENGTH) || null;
    } else if (
      LISTS.test(section) ||
      (section === '' && !fields.some(({ code, value }) => code === 'D' && readDate(value)))
    ) {
      skipped.push(skippedLine(fields[0]?.line ?? 0, 'notATransactionRow', fields[0]?.value ?? ''));
    } else entries.push(entryOf(fields, isClosed, account, readDate));
    if (entries.length + skipped.length > MAX_FILE_ROWS) throw tooManyRows();
  }

  const { usual, assumedCurrency: currency } = options;
  const dates = entries.map(({ date }) => date);
  const order = decideDateOrder(dates, { chosen: options.dateOrder, usual: usual?.dateOrder });
  const amounts = entries.flatMap(({ amount, splits }) => [amount, ...splits.flatMap((split) => split.amount ?? [])]);
  const mark = decideDecimalMark(amounts, { chosen: options.decimalMark, usual: usual?.decimalMark, currency });

  const accounts = [...Map.groupBy(entries, (entry) => entry.account)].map(([id, own]) => ({
    id,
    currency: null,
    closing: null,
    rows: own.map((entry) => {
      const amount = moneyOf(entry.amount, mark, currency);
      const parts = entry.splits.flatMap((split) =>
        split.amount ? [partOf(split.target ?? '', moneyOf(split.amount, mark, currency), split.memo)] : [],
      );
      const rest = minus(amount, totalOf(parts));
      if (parts.length === 0 && entry.target !== '') parts.push(partOf(entry.target, amount));
      // Quicken lets splits fall short of the whole.
      else if (parts.length > 0 && rest !== 0) parts.push(partOf('', rest));
      const { line, description } = entry;
      const date = dateUnder(order, entry.date);
      return { line, date, amount, description, bankId: null, ...(parts[0] && { parts }) };
    }),
  }));
  return { accounts, skipped, notes: [] };
}
