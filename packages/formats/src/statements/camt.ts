import {
  add,
  atPlace,
  decimalsOf,
  formatDecimal,
  isLocalDate,
  MAX_FILE_ROWS,
  MAX_NAME_LENGTH,
  msg,
  refusal,
  type Message,
} from '@lek/domain';
import { magnitude, negate, parseDecimal, totalOf, type Currency, type Money } from '@lek/domain';
import { excerpt, tooManyRows } from '../reading/limits.ts';
import { allAt, textAt, walkMarkup, type Element } from '../reading/markup.ts';
import { currencyNamed } from '../reading/written-amounts.ts';
import { skippedLine, bankIdOf, describe, mergeAccounts, plainText } from './statement.ts';
import type { ClosingBalance, Reading, ReadOptions, SkippedLine, StatementAccount, StatementRow } from './statement.ts';

/** CAMT.053, and its siblings 052 and 054, whose entries are the same. */
const STATEMENTS = new Set(['STMT', 'RPT', 'NTFCTN']);
const NOT_BOOKED = new Map(Object.entries({ PDNG: 'pendingRow', FUTR: 'pendingRow', INFO: 'informationRow' } as const));

function currencyIn(element: Element | undefined): Currency | undefined {
  return currencyNamed(/Ccy\s*=\s*["'](\w+)/i.exec(allAt(element, 'Amt')[0]?.attributes ?? '')?.[1] ?? '');
}

/** The indicator of a reversal already gives the way that the money moves now. */
function amountIn(element: Element, currency: Currency | undefined): Money {
  const indicator = textAt(element, 'CdtDbtInd').toUpperCase();
  if (indicator !== 'CRDT' && indicator !== 'DBIT') throw refusal('entryLacksDirection');
  const size = magnitude(parseDecimal(excerpt(textAt(element, 'Amt')), currency ? decimalsOf(currency) : 2));
  return indicator === 'DBIT' ? negate(size) : size;
}

function descriptionIn(entry: Element, amount: Money): string {
  const details = allAt(entry, 'NtryDtls/TxDtls');
  const summary = textAt(entry, 'AddtlNtryInf');
  if (details.length > 1 && summary) return describe([summary]);
  const isReversal = textAt(entry, 'RvslInd') === 'true';
  const party = amount < 0 !== isReversal ? 'Cdtr' : 'Dbtr';
  const pieces = details.slice(0, 5).flatMap((detail) => [
    textAt(detail, `RltdPties/${party}/Nm`, `RltdPties/${party}/Pty/Nm`),
    allAt(detail, 'RmtInf/Ustrd')
      .map(({ text }) => text)
      .join(' ') || textAt(detail, 'AddtlTxInf', 'RmtInf/Strd/CdtrRefInf/Ref'),
  ]);
  const isComplete = pieces.length > 0 && pieces.every((piece) => piece !== '');
  return (
    describe(isComplete ? pieces : [...pieces, summary]) || describe([textAt(entry, 'NtryRef', 'BkTxCd/Prtry/Cd')])
  );
}

function rowOf(entry: Element, currency: Currency | undefined): StatementRow {
  const date = textAt(entry, 'BookgDt/Dt', 'BookgDt/DtTm', 'ValDt/Dt', 'ValDt/DtTm').slice(0, 10);
  if (!isLocalDate(date)) throw refusal('entryDateUnreadable', { text: excerpt(date) });
  const amount = amountIn(entry, currency);
  const bankId = bankIdOf(textAt(entry, 'AcctSvcrRef', 'NtryDtls/TxDtls/Refs/AcctSvcrRef'));
  return { line: entry.line, date, amount, description: descriptionIn(entry, amount), bankId };
}

function balanceIn(
  statement: Element,
  codes: readonly string[],
  currency: Currency | undefined,
): ClosingBalance | null {
  const found = allAt(statement, 'Bal').findLast((balance) =>
    codes.includes(textAt(balance, 'Tp/CdOrPrtry/Cd', 'Tp/Cd')),
  );
  const date = textAt(found, 'Dt/Dt', 'Dt/DtTm').slice(0, 10);
  if (!found || !isLocalDate(date)) return null;
  return { date, balance: atPlace(msg('line', { line: found.line }), () => amountIn(found, currency)) };
}

export function readCamt(text: string, { assumedCurrency }: ReadOptions): Reading {
  const [accounts, skipped, notes]: [StatementAccount[], SkippedLine[], Message[]] = [[], [], []];
  let entries: { row: StatementRow; currency: Currency | undefined }[] = [];
  let count = 0;

  function takeEntry(entry: Element): void {
    if ((count += 1) > MAX_FILE_ROWS) throw tooManyRows();
    const reason = NOT_BOOKED.get(textAt(entry, 'Sts/Cd', 'Sts').toUpperCase());
    const currency = currencyIn(entry);
    if (reason) skipped.push(skippedLine(entry.line, reason, textAt(entry, 'AddtlNtryInf', 'Amt')));
    else {
      const row = atPlace(msg('line', { line: entry.line }), () => rowOf(entry, currency ?? assumedCurrency));
      entries.push({ currency, row });
    }
  }

  function takeStatement(statement: Element): void {
    const id = plainText(textAt(statement, 'Acct/Id/IBAN', 'Acct/Id/Othr/Id'), MAX_NAME_LENGTH) || null;
    const own =
      currencyNamed(textAt(statement, 'Acct/Ccy')) ?? currencyIn(allAt(statement, 'Bal')[0]) ?? entries[0]?.currency;
    const byCurrency = Map.groupBy(entries, (entry) => entry.currency ?? own);
    const opening = balanceIn(statement, ['OPBD', 'PRCD'], own ?? assumedCurrency);
    const closing = balanceIn(statement, ['CLBD'], own ?? assumedCurrency);
    for (const currency of new Set([own, ...byCurrency.keys()])) {
      const rows = (byCurrency.get(currency) ?? []).map(({ row }) => row);
      accounts.push({ id, currency: currency ?? null, rows, closing: currency === own ? closing : null });
      const reached = opening && add(opening.balance, totalOf(rows));
      if (currency === own && closing && reached !== null && reached !== closing.balance) {
        const show = (amount: Money): string => formatDecimal(amount, own ? decimalsOf(own) : 2);
        notes.push(
          msg('closingDiffers', { line: statement.line, reached: show(reached), closing: show(closing.balance) }),
        );
      }
    }
    entries = [];
  }

  walkMarkup(text, {
    nests: () => true,
    take: (element) => {
      if (element.name === 'NTRY') takeEntry(element);
      else if (STATEMENTS.has(element.name)) takeStatement(element);
      else return false;
      return true;
    },
  });
  if (entries[0]) throw refusal('entryOutsideStatement', { line: entries[0].row.line });
  if (accounts.length === 0) throw refusal('camtLacksStatement');
  return { accounts: mergeAccounts(accounts), skipped, notes };
}
