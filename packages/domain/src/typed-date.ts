import { addDays, addMonths, dateFrom, dayNumber, daysInMonth, firstDayOf, monthOf, partsOf } from './dates.ts';
import type { DateParts, LocalDate } from './dates.ts';
import { refusal } from './refusal.ts';
import { fold } from './text.ts';
import { plainTyping } from './typed-text.ts';

export const MAX_TYPED_DATE_LENGTH = 60;

/** How a locale writes dates. English words are understood everywhere, after the locale's own. */
export interface DateHabits {
  readonly dayFirst: boolean;
  readonly yearFirst: boolean;
  readonly months: readonly Word[];
  /** Sunday is 0. */
  readonly weekdays: readonly Word[];
  /** Yesterday is -1. */
  readonly nearDays: readonly Word[];
}

type Word = readonly [word: string, meaning: number];

export function dateHabitsOf(locale: string): DateHabits {
  const order = new Intl.DateTimeFormat(locale, { calendar: 'gregory' }).formatToParts(0).map((part) => part.type);
  const words = (meanings: readonly number[], write: (language: string, meaning: number) => string): Word[] =>
    [locale, 'en'].flatMap((language) => meanings.map((meaning): Word => [fold(write(language, meaning)), meaning]));
  const named = (language: string, options: Intl.DateTimeFormatOptions, month: number, day: number): string =>
    new Intl.DateTimeFormat(language, { ...options, calendar: 'gregory', timeZone: 'UTC' }).format(
      Date.UTC(2023, month - 1, day),
    );
  const upTo = (length: number, first: number): number[] => Array.from({ length }, (_, index) => index + first);
  return {
    dayFirst: order.indexOf('day') < order.indexOf('month'),
    yearFirst: order.indexOf('year') < order.indexOf('month'),
    months: words(upTo(12, 1), (language, month) => named(language, { month: 'long' }, month, 1)),
    weekdays: words(upTo(7, 0), (language, day) => named(language, { weekday: 'long' }, 1, day + 1)),
    nearDays: words([0, -1, 1, -2], (language, days) =>
      new Intl.RelativeTimeFormat(language, { numeric: 'auto' }).format(days, 'day'),
    ).filter(([word]) => !/\d/.test(word)),
  };
}

/** The meaning of a word or of its beginning, unless that could be two things. */
function meaningOf(typed: string, words: readonly Word[]): number | undefined {
  const whole = words.find(([word]) => word === typed);
  const begun = new Set(words.filter(([word]) => word.startsWith(typed)).map(([, meaning]) => meaning));
  return whole?.[1] ?? (begun.size === 1 ? [...begun][0] : undefined);
}

function dayByWord(typed: string, today: LocalDate, habits: DateHabits): LocalDate | undefined {
  if (/^[+-]\d{1,4}$/.test(typed)) return addDays(today, Number(typed));
  if (/\d/.test(typed)) return undefined;
  const near = typed === 't' ? 0 : meaningOf(typed, habits.nearDays);
  if (near !== undefined) return addDays(today, near);
  const weekday = meaningOf(typed, habits.weekdays);
  return weekday === undefined ? undefined : addDays(today, -((dayNumber(today) + 11 - weekday) % 7));
}

type TypedParts = Partial<Record<keyof DateParts, string>>;

function typedParts(typed: string, { dayFirst, yearFirst, months }: DateHabits): TypedParts | undefined {
  const figures = /^(\d{4})(\d\d)(\d\d)$/.exec(typed)?.slice(1) ?? typed.match(/\d+/g) ?? [];
  const words = typed.replaceAll(/(?<=\d)(st|nd|rd|th|er)\b|\b(de|of)\b|[年月日년월일]/g, ' ').match(/\p{L}+/gu) ?? [];
  const [first = '', second, third] = figures;
  if (figures.length === 0 || figures.length + words.length > 3 || words.length > 1) return undefined;
  if (words[0] !== undefined) {
    const month = meaningOf(words[0], months)?.toString();
    if (month === undefined) return undefined;
    return first.length === 4 ? { year: first, month, day: second } : { day: first, month, year: second };
  }
  if (second === undefined) return { day: first };
  if (third !== undefined && (first.length === 4 || (yearFirst && third.length <= 2))) {
    return { year: first, month: second, day: third };
  }
  return dayFirst ? { day: first, month: second, year: third } : { month: first, day: second, year: third };
}

/** What is left out is taken from the recent past, since that is where receipts come from. */
function completed(typed: TypedParts, today: LocalDate): DateParts {
  const now = partsOf(today);
  const day = Number(typed.day);
  if (typed.month === undefined) {
    return { ...partsOf(firstDayOf(addMonths(monthOf(today), day > now.day ? -1 : 0))), day };
  }
  const month = Number(typed.month);
  if (typed.year === undefined) return { year: month > now.month + 6 ? now.year - 1 : now.year, month, day };
  const year = Number(typed.year);
  if (typed.year.length !== 2) return { year, month, day };
  return { year: year + (2000 + year > now.year + 20 ? 1900 : 2000), month, day };
}

/** Reads a date as people type it: `3/7`, `3 Jul 25`, `2025-07-03`, `15`, `yesterday`, `fri`, `-2`. */
export function parseTypedDate(text: string, today: LocalDate, habits: DateHabits): LocalDate {
  if (text.length > MAX_TYPED_DATE_LENGTH) throw refusal('typedDateTooLong', { max: MAX_TYPED_DATE_LENGTH });
  const typed = fold(plainTyping(text));
  const byWord = dayByWord(typed, today, habits);
  if (byWord) return byWord;

  const parts = typedParts(typed, habits);
  if (parts?.day === undefined) throw refusal('notADate', { text: text.trim() });
  const { year, month, day } = completed(parts, today);
  if (year < 1000 || year > 9999) throw refusal('badYear');
  if (month < 1 || month > 12) throw refusal('noSuchMonth', { month });
  if (day < 1 || day > daysInMonth(year, month)) throw refusal('noSuchDay', { day });
  return dateFrom({ year, month, day });
}
