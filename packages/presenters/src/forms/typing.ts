import { dateHabitsOf, decimalsOf, formatDecimal, parseTypedAmount, parseTypedDate, Refusal } from '@lek/domain';
import type { AmountHabits, Currency, LocalDate, Money } from '@lek/domain';
import { sentence } from './problems.ts';

/** What a field's text means. An empty field has neither a value nor a problem. */
export interface Reading<Value> {
  readonly value?: Value;
  readonly problem?: string;
}

/** Forms hold text as it was typed. This reads it, and writes values back as text that reads the same. */
export interface Typing {
  amount(text: string): Reading<Money>;
  amountText(amount: Money): string;
  /** A plain number, in units of its last decimal: 12.5 with two decimals is 1250. */
  number(text: string, decimals: number): Reading<number>;
  numberText(units: Money, decimals: number): string;
  date(text: string): Reading<LocalDate>;
  dateText(date: LocalDate): string;
}

export function reading<Value>(text: string, parse: (text: string) => Value): Reading<Value> {
  if (text.trim() === '') return {};
  try {
    return { value: parse(text) };
  } catch (error) {
    if (error instanceof Refusal) return { problem: sentence(error.message) };
    throw error;
  }
}

export interface TypingContext {
  readonly locale: string;
  readonly currency: Currency;
  today(): LocalDate;
  centsWithoutPoint(): boolean;
}

export function createTyping({ locale, currency, today, centsWithoutPoint }: TypingContext): Typing {
  const decimals = decimalsOf(currency);
  const decimalMark = new Intl.NumberFormat(locale).format(0.5).includes(',') ? ',' : '.';
  const symbols = (['symbol', 'narrowSymbol', 'code'] as const).flatMap((currencyDisplay) =>
    new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay })
      .formatToParts(1)
      .filter((part) => part.type === 'currency')
      .map((part) => part.value),
  );
  const habits: AmountHabits = { decimals, decimalMark, currencyWords: [...symbols, '円', '元'] };
  const dateHabits = dateHabitsOf(locale);
  const digitsOfDay = new Intl.DateTimeFormat(locale, {
    calendar: 'gregory',
    numberingSystem: 'latn',
    timeZone: 'UTC',
  });
  const numberText = (units: Money, places: number): string => formatDecimal(units, places).replace('.', decimalMark);
  const date = (text: string): Reading<LocalDate> => reading(text, () => parseTypedDate(text, today(), dateHabits));

  return {
    amount: (text) =>
      reading(text, () => parseTypedAmount(text, { ...habits, centsWithoutPoint: centsWithoutPoint() })),
    amountText: (amount) => numberText(amount, decimals),
    number: (text, places) => reading(text, () => parseTypedAmount(text, { decimals: places, decimalMark })),
    numberText,
    date,
    dateText(value) {
      const text = digitsOfDay.format(Date.parse(value));
      // A few locales add an era or a word that is not read back.
      return date(text).value === value ? text : value;
    },
  };
}
