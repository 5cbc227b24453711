import { decimalsOf, firstDayOf, formatDecimal, magnitude, type Currency } from '@lek/domain';
import type { LocalDate, Money, Month, Range } from '@lek/domain';

/** Figures and dates in the user's locale. */
export interface Format {
  /** `1,234.50`, for tables and sentences. */
  amount(amount: Money): string;
  /** `+1,234.50` */
  signed(amount: Money): string;
  /** `$1,234.50`, for headline figures. */
  currency(amount: Money): string;
  /** A chart's point, which is in minor units and need not be whole. */
  point(units: number): string;
  /** `1.2K`, for a chart's axis. */
  axis(units: number): string;
  /** "owes 2.00", "is owed 2.00" or "is square". */
  standing(wash: Money): string;
  percent(fraction: number): string;
  /** `1,200` */
  number(count: number): string;
  /** "1 item", "1,200 items". */
  count(count: number, noun: string, plural?: string): string;
  /** `Jul 3, 2025` */
  date(date: LocalDate): string;
  /** `Thu, Jul 3, 2025` */
  dateWithWeekday(date: LocalDate): string;
  /** `July 2025` */
  month(month: Month): string;
  /** `Jul 2025` */
  shortMonth(month: Month): string;
  /** `Jul` */
  monthAlone(month: Month): string;
  period(range: Range<LocalDate>): string;
  instant(atMs: number): string;
  /** Orders names as the locale does. */
  compare(left: string, right: string): number;
}

function isNumeric(text: string): text is Intl.StringNumericLiteral {
  return !Number.isNaN(Number(text));
}

export function createFormat(locale: string, currency: Currency): Format {
  const decimals = decimalsOf(currency);
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  const numbers = (options: Intl.NumberFormatOptions): Intl.NumberFormat => new Intl.NumberFormat(locale, options);
  // Intl takes decimal text exactly, where a float would lose the last cent of a large total.
  const exactly = (format: Intl.NumberFormat) => (amount: Money) => {
    const text = formatDecimal(amount, decimals);
    return isNumeric(text) ? format.format(text) : text;
  };
  const days = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' });

  const plain = numbers(digits);
  const compact = numbers({ notation: 'compact', maximumSignificantDigits: 3 });
  const percent = numbers({ style: 'percent', maximumFractionDigits: 1 });
  const whole = numbers({});
  const day = days({ dateStyle: 'medium' });
  const weekday = days({ weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' });
  const month = days({ month: 'long', year: 'numeric' });
  const shortMonth = days({ month: 'short', year: 'numeric' });
  const monthAlone = days({ month: 'short' });
  const instant = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short' });
  const amount = exactly(plain);
  const date = (value: LocalDate): string => day.format(Date.parse(value));

  return {
    amount,
    signed: exactly(numbers({ ...digits, signDisplay: 'exceptZero' })),
    currency: exactly(numbers({ ...digits, style: 'currency', currency })),
    point: (units) => plain.format(units / 10 ** decimals),
    axis: (units) => compact.format(units / 10 ** decimals),
    standing: (wash) => (wash === 0 ? 'is square' : `${wash < 0 ? 'owes' : 'is owed'} ${amount(magnitude(wash))}`),
    percent: (fraction) => percent.format(fraction),
    number: (count) => whole.format(count),
    count: (count, noun, plural = `${noun}s`) => `${whole.format(count)} ${count === 1 ? noun : plural}`,
    date,
    dateWithWeekday: (value) => weekday.format(Date.parse(value)),
    month: (value) => month.format(Date.parse(firstDayOf(value))),
    shortMonth: (value) => shortMonth.format(Date.parse(firstDayOf(value))),
    monthAlone: (value) => monthAlone.format(Date.parse(firstDayOf(value))),
    period({ from, to }) {
      if (from && to)
        return from <= to ? day.formatRange(Date.parse(from), Date.parse(to)) : `${date(from)} – ${date(to)}`;
      if (from) return `From ${date(from)}`;
      return to ? `Up to ${date(to)}` : 'All time';
    },
    instant: (atMs) => instant.format(atMs),
    compare: new Intl.Collator(locale, { numeric: true }).compare,
  };
}
