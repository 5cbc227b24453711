import { calculate, rounded, type Fraction, type Operator, type Token } from './arithmetic.ts';
import { amountOf, type Money } from './money.ts';
import { refusal } from './refusal.ts';
import { plainTyping } from './typed-text.ts';

export const MAX_TYPED_AMOUNT_LENGTH = 200;

export interface AmountHabits {
  readonly decimals: number;
  /** The locale's. It is needed only where the text could be read both ways, as `1,234` can. */
  readonly decimalMark: '.' | ',';
  /** `1240` is 12.40, as on a till. */
  readonly centsWithoutPoint?: boolean;
  /** Letters that may stand beside the figure, such as `USD` or `kr`. */
  readonly currencyWords?: readonly string[];
}

const OPERATORS: Readonly<Record<string, Operator>> = {
  '+': '+',
  '-': '-',
  '*': '*',
  x: '*',
  '×': '*',
  '/': '/',
  '÷': '/',
  '(': '(',
  ')': ')',
};

/** Thousands, or the lakhs and crores of India. */
const GROUPED = /^[1-9]\d{0,2}(?:(\D)\d{3}(?:\1\d{3})*|(\D)\d\d(?:\2\d\d)*\2\d{3})$/;

function pointIn(figure: string, decimalMark: string): number {
  const last = Math.max(figure.lastIndexOf('.'), figure.lastIndexOf(','));
  const mark = figure[last];
  if (mark === undefined || figure.indexOf(mark) !== last) return -1;
  return mark !== decimalMark && GROUPED.test(figure) ? -1 : last;
}

function figureOf(figure: string, decimalMark: string): Fraction & { readonly hasPoint: boolean } {
  const point = pointIn(figure, decimalMark);
  const [whole, fraction] = point < 0 ? [figure, ''] : [figure.slice(0, point), figure.slice(point + 1)];
  if (!(/^\d*$/.test(whole) || GROUPED.test(whole)) || !/^\d*$/.test(fraction) || whole + fraction === '') {
    throw refusal('notAnAmount', { text: figure });
  }
  const over = BigInt(whole.replaceAll(/\D/g, '') + fraction);
  return { over, under: 10n ** BigInt(fraction.length), hasPoint: point >= 0 };
}

function tokensOf(text: string, { decimalMark, currencyWords = [] }: AmountHabits): Token[] {
  const bare = currencyWords
    .toSorted((left, right) => right.length - left.length)
    .reduce((rest, word) => rest.replaceAll(plainTyping(word).toLowerCase(), '¤'), plainTyping(text).toLowerCase());
  const pieces = bare.match(/[\d.,]+(?:[ '’][\d.,]+)*|[^\s\p{Sc}]/gu) ?? [];
  if (pieces.length === 0) throw refusal('notAnAmount', { text });
  return pieces.map((piece) => {
    if (/^[\d.,]/.test(piece)) return figureOf(piece, decimalMark);
    const operator = OPERATORS[piece];
    if (!operator) throw refusal('notAnAmount', { text: text.trim() });
    return operator;
  });
}

/** Reads an amount or a sum as people type it: `1.234,50`, `$12`, `12.40+3*2`. Only a product or quotient is rounded. */
export function parseTypedAmount(text: string, habits: AmountHabits): Money {
  if (text.length > MAX_TYPED_AMOUNT_LENGTH) throw refusal('typedAmountTooLong', { max: MAX_TYPED_AMOUNT_LENGTH });
  const tokens = tokensOf(text, habits);
  const hasPoint = (token: Token): boolean =>
    typeof token === 'object' && 'hasPoint' in token && token.hasPoint === true;
  const units = calculate(tokens, (term, from) =>
    habits.centsWithoutPoint && !from.some(hasPoint)
      ? term
      : { ...term, over: term.over * 10n ** BigInt(habits.decimals) },
  );
  if (units.over % units.under !== 0n && !tokens.includes('*') && !tokens.includes('/')) {
    throw refusal('tooManyDecimals', { decimals: habits.decimals });
  }
  return amountOf(rounded(units));
}
