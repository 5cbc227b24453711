import { magnitude, MAX_FILE_ROWS, MAX_NAME_LENGTH, msg, negate, refusal } from '@lek/domain';
import type { LocalDate, Message, Refusal } from '@lek/domain';
import { excerpt, tooManyRows } from '../reading/limits.ts';
import { allAt, textAt, walkMarkup, type Element } from '../reading/markup.ts';
import { currencyNamed, decideDecimalMark, moneyOf, readAmount } from '../reading/written-amounts.ts';
import type { PlacedAmount } from '../reading/written-amounts.ts';
import { dateReader, type DateReader } from '../reading/written-dates.ts';
import { skippedLine, bankIdOf, describe, mergeAccounts, plainText } from './statement.ts';
import type { Reading, ReadOptions, SkippedLine, StatementAccount } from './statement.ts';

const STATEMENTS = new Set(['STMTRS', 'CCSTMTRS', 'INVSTMTRS']);
/** The aggregates that matter here. Any other tag is taken as a value. */
const AGGREGATES = new Set([
  ...STATEMENTS,
  ...'OFX STATUS STMTTRN STMTTRNP BANKACCTFROM CCACCTFROM INVACCTFROM BANKACCTTO CCACCTTO'.split(' '),
  ...'BANKTRANLIST LEDGERBAL AVAILBAL CURRENCY ORIGCURRENCY'.split(' '),
]);
const TRADES = /<(?:INVBUY|INVSELL|INVTRAN|INVPOS)>/i;
const SPENDING = new Set('DEBIT POS ATM FEE SRVCHG CHECK DIRECTDEBIT CASH'.split(' '));

interface Entry extends PlacedAmount {
  readonly date: LocalDate;
  readonly type: string;
  readonly description: string;
  readonly bankId: string | null;
  /** Present if the amount is not in the statement's own currency. */
  readonly currency: string;
}

/** The first eight digits are the bank's own day, whatever time and zone follow. */
function dayIn(text: string, readDate: DateReader): LocalDate | undefined {
  const readings = readDate(/^\d{8}/.exec(text)?.[0] ?? text);
  return readings?.dmy === readings?.mdy ? readings?.dmy : undefined;
}

function entryOf(element: Element, readDate: DateReader): Entry {
  const { line } = element;
  if (allAt(element, 'TRNAMT').length > 1) throw refusal('twoAmounts', { line });
  const [writtenDate, writtenAmount] = [textAt(element, 'DTPOSTED', 'DTUSER'), textAt(element, 'TRNAMT')];
  const [date, amount] = [dayIn(writtenDate, readDate), readAmount(writtenAmount)];
  if (!date) throw refusal('transactionDateUnreadable', { line, text: excerpt(writtenDate) });
  if (!amount) throw refusal('transactionAmountUnreadable', { line, text: excerpt(writtenAmount) });
  const type = textAt(element, 'TRNTYPE').toUpperCase();
  const cheque = bankIdOf(textAt(element, 'CHECKNUM'));
  const isConverted = Number(textAt(element, 'CURRENCY/CURRATE').replace(',', '.') || 1) !== 1;
  return {
    line,
    date,
    amount,
    type,
    description:
      describe(['NAME', 'EXTDNAME', 'MEMO'].map((name) => textAt(element, name))) ||
      describe([`${type} ${cheque ?? ''}`]),
    bankId: bankIdOf(textAt(element, 'FITID')),
    currency: isConverted ? textAt(element, 'CURRENCY/CURSYM') : '',
  };
}

function accountOf(
  statement: Element,
  entries: readonly Entry[],
  options: ReadOptions,
  readDate: DateReader,
  notes: Message[],
): StatementAccount {
  const named = currencyNamed(textAt(statement, 'CURDEF'));
  const currency = named ?? options.assumedCurrency;
  const foreign = entries.find((entry) => named && (currencyNamed(entry.currency) ?? named) !== named);
  if (named && foreign) {
    notes.push(msg('foreignCurrency', { line: foreign.line, named: foreign.currency, taken: named }));
  }
  // OFX has no thousands separators, so a lone mark is the decimal one.
  const usual = entries.some(({ amount }) => amount.digits.includes(',')) ? ',' : '.';
  const mark = decideDecimalMark(entries, { chosen: options.decimalMark, usual });
  const unsigned = entries.every(({ amount }) => amount.sign !== '-') && entries.some(({ type }) => type === 'DEBIT');
  if (unsigned) notes.push(msg('signsFromTypes'));
  const rows = entries.map((entry) => {
    const { line, date, type, description, bankId } = entry;
    const written = moneyOf(entry, mark, currency);
    const amount = unsigned && SPENDING.has(type) ? negate(magnitude(written)) : written;
    return { line, date, amount, description, bankId };
  });

  const [ledger] = allAt(statement, 'LEDGERBAL');
  const [date, amount] = [dayIn(textAt(ledger, 'DTASOF'), readDate), readAmount(textAt(ledger, 'BALAMT'))];
  const id = textAt(statement, 'BANKACCTFROM/ACCTID', 'CCACCTFROM/ACCTID', 'INVACCTFROM/ACCTID');
  return {
    id: plainText(id, MAX_NAME_LENGTH) || null,
    currency: named ?? null,
    rows,
    closing:
      ledger && date && amount ? { date, balance: moneyOf({ line: ledger.line, amount }, mark, currency) } : null,
  };
}

export function readOfx(text: string, options: ReadOptions): Reading {
  if (TRADES.test(text)) throw refusal('fileIsInvestments');
  const readDate = dateReader();
  const [accounts, skipped, notes]: [StatementAccount[], SkippedLine[], Message[]] = [[], [], []];
  let [entries, count, complaint]: [Entry[], number, Refusal?] = [[], 0];
  walkMarkup(text, {
    nests: (name) => AGGREGATES.has(name),
    forgiving: true,
    take: (element) => {
      if (element.name === 'STATUS' && textAt(element, 'SEVERITY') === 'ERROR') {
        complaint = refusal('ofxReportsError', { text: excerpt(textAt(element, 'MESSAGE', 'CODE')) });
      } else if (element.name === 'STMTTRNP') {
        skipped.push(skippedLine(element.line, 'pendingRow', textAt(element, 'NAME', 'MEMO')));
      } else if (element.name === 'STMTTRN') {
        entries.push(entryOf(element, readDate));
      } else if (element.name === 'BANKTRANLIST' && textAt(element, 'TRNAMT') !== '') {
        throw refusal('amountOutsideTransaction', { line: allAt(element, 'TRNAMT')[0]?.line ?? 0 });
      } else if (STATEMENTS.has(element.name)) {
        accounts.push(accountOf(element, entries, options, readDate, notes));
        entries = [];
      } else return false;
      if ((count += 1) > MAX_FILE_ROWS + 1) throw tooManyRows();
      return true;
    },
  });
  if (entries[0]) throw refusal('transactionOutsideStatement', { line: entries[0].line });
  if (accounts.length === 0) throw complaint ?? refusal('ofxLacksStatement');
  return { accounts: mergeAccounts(accounts), skipped, notes };
}
