import { atPlace, CURRENCIES, decimalsOf, isCurrency, msg, parseDecimal, refusal } from '@lek/domain';
import type { Currency, DecimalMark, Money } from '@lek/domain';

export type Direction = 'in' | 'out';

export interface WrittenAmount {
  /** Digits with their dots and commas. */
  readonly digits: string;
  readonly sign: '+' | '-' | '';
  /** From a mark such as CR or DR. */
  readonly direction?: Direction;
  readonly currency?: Currency;
  /** The decimal mark that the spelling proves; `either` for the likes of 1.234; nothing for plain digits. */
  readonly mark?: DecimalMark | 'either';
}

const CODES = new Set(CURRENCIES);
/** Signs that stand for one currency. */
const SYMBOLS = new Map(
  Object.entries({
    '€': 'EUR',
    euro: 'EUR',
    euros: 'EUR',
    '£': 'GBP',
    '₹': 'INR',
    r$: 'BRL',
    us$: 'USD',
    zł: 'PLN',
    kč: 'CZK',
    '₴': 'UAH',
    грн: 'UAH',
    '₽': 'RUB',
    руб: 'RUB',
    rur: 'RUB',
    '₺': 'TRY',
    tl: 'TRY',
    '₪': 'ILS',
    ft: 'HUF',
    円: 'JPY',
    '₩': 'KRW',
    원: 'KRW',
    '₫': 'VND',
    '฿': 'THB',
    '₦': 'NGN',
    rmb: 'CNY',
  }),
);
const OTHER_UNITS = /^(?:[a-z]{0,3}\p{Sc}|kr|fr|sfr|rs|rp|rm|r|lei|лв|р|元|ksh|s\/)$/u;
const MARKS = new Map<string, Direction>([
  ...['cr', 'c', 'h', 'bij', 'credit'].map((word): [string, Direction] => [word, 'in']),
  ...['dr', 'db', 'd', 's', 'af', 'od', 'debit'].map((word): [string, Direction] => [word, 'out']),
]);
const MAX_AMOUNT_LENGTH = 48;
const WHOLE_PART = /^(?:\d*|[1-9]\d{0,2}(?:_\d{3})+|[1-9]\d?(?:_\d\d)+_\d{3})$/;

export function currencyNamed(word: string): Currency | undefined {
  const code = SYMBOLS.get(word.toLowerCase()) ?? word.toUpperCase();
  return CODES.has(code) && isCurrency(code) ? code : undefined;
}

/** Banks fill an unused cell with a dash or the like. */
export function isBlank(text: string): boolean {
  return text === '' || /^(?:\p{Sc}? ?[-–—−.]{1,3} ?\p{Sc}?|n\/?a|null|none|nan)$/iu.test(text);
}

function plainDigits(digits: string, mark: DecimalMark): string | undefined {
  const [whole = '', fraction = '', more] = digits.split(mark);
  if (more !== undefined || !/^\d*$/.test(fraction)) return undefined;
  const grouped = whole.replaceAll(/\D/g, '_');
  return WHOLE_PART.test(grouped) ? `${grouped.replaceAll('_', '')}.${fraction}` : undefined;
}

function markOf(digits: string): WrittenAmount['mark'] | 'neither' {
  const [asDot, asComma] = [plainDigits(digits, '.'), plainDigits(digits, ',')];
  if (asDot === undefined) return asComma === undefined ? 'neither' : ',';
  if (asComma === undefined) return '.';
  if (asDot === asComma) return undefined;
  // Whoever groups with spaces does not also group with a dot or a comma.
  return digits.includes(' ') ? (digits.includes('.') ? '.' : ',') : 'either';
}

/** Takes an amount apart, or gives nothing if the text is not one. */
export function readAmount(written: string): WrittenAmount | undefined {
  if (written.length > MAX_AMOUNT_LENGTH) return undefined;
  const [, plainSign, plain] = /^(-?)(\d+[.,]\d\d)$/.exec(written) ?? [];
  if (plain) return { digits: plain, sign: plainSign ? '-' : '', mark: plain.includes('.') ? '.' : ',' };

  const text = written
    .normalize('NFKC')
    .replaceAll(/[−‐‑‒–—▲△]/g, '-')
    .replaceAll(/(?<=\d)['’`ʼ](?=\d)/g, ' ')
    .replace(/(?<=\d[.,])-{1,2}(?=\D*$)/, '00')
    .replace(/(?<=\p{L})\.(?=[\s\d-])/u, ' ');
  const [, before = '', digits, after = ''] = /^(\D*?)([.,]?\d(?:[\d., ]*\d)?)(\D*)$/.exec(text) ?? [];
  const mark = digits === undefined ? 'neither' : markOf(digits);
  if (digits === undefined || mark === 'neither') return undefined;

  const around = `${before} ${after}`.toLowerCase();
  const signs = around.replaceAll(/[^+-]/g, '');
  const bracketed = before.includes('(') && after.includes(')');
  if (signs.length > 1 || around.includes('(') !== around.includes(')')) return undefined;
  let direction: Direction | undefined;
  let currency: Currency | undefined;
  for (const word of around.match(/[^\s()+.*-]+/g) ?? []) {
    if (MARKS.has(word)) direction = MARKS.get(word);
    else if (currencyNamed(word)) currency = currencyNamed(word);
    else if (!OTHER_UNITS.test(word)) return undefined;
  }
  return { digits, sign: signs === '-' || bracketed ? '-' : signs === '+' ? '+' : '', direction, currency, mark };
}

export function isZero({ digits }: WrittenAmount): boolean {
  return !/[1-9]/.test(digits);
}

export interface PlacedAmount {
  readonly line: number;
  readonly amount: WrittenAmount;
}

export interface MarkEvidence {
  readonly chosen?: DecimalMark;
  readonly usual?: DecimalMark;
  readonly currency?: Currency;
}

/** Decides from all of a file's amounts what the likes of 1.234 mean, and asks if nothing shows it. */
export function decideDecimalMark(
  all: readonly PlacedAmount[],
  { chosen, usual, currency }: MarkEvidence,
): DecimalMark {
  const doubtful = all.filter(({ amount }) => amount.mark === 'either');
  const [first] = doubtful;
  if (chosen || !first) return chosen ?? '.';
  const proven = new Set(all.map(({ amount }) => amount.mark));
  if (proven.has('.') !== proven.has(',')) return proven.has('.') ? '.' : ',';

  const written = first.amount.digits.includes('.') ? '.' : ',';
  const other = written === '.' ? ',' : '.';
  if (!proven.has('.') && doubtful.every(({ amount }) => amount.digits.includes(written))) {
    const decimals = currency && decimalsOf(currency);
    if (decimals === 3) return written;
    const someWhole = all.some(({ amount }) => amount.mark === undefined && !isZero(amount));
    const tooFine = decimals !== undefined && doubtful.some(({ amount }) => !amount.digits.endsWith('0'));
    if (decimals === 0 || someWhole || tooFine) return other;
  }
  if (usual) return usual;
  throw refusal('decimalMarkUnclear', { line: first.line, mark: written, amount: first.amount.digits }).at(
    'decimalMark',
  );
}

/** Decimal text with its written sign. A mark such as CR is left to the caller. */
export function decimalTextOf({ digits, sign, mark }: WrittenAmount, fileMark: DecimalMark): string {
  return sign + (plainDigits(digits, mark === undefined || mark === 'either' ? fileMark : mark) ?? '');
}

export function moneyOf({ line, amount }: PlacedAmount, fileMark: DecimalMark, currency: Currency | undefined): Money {
  return atPlace(
    () => msg('line', { line }),
    () => parseDecimal(decimalTextOf(amount, fileMark), currency ? decimalsOf(currency) : 2),
  );
}
