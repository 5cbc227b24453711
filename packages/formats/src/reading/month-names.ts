import { fold } from '@lek/domain';

const LOCALES =
  'en en-GB de de-AT fr es es-MX pt it nl sv da nb fi is pl cs sk hu ro sl tr el ru uk bg id ms ca et lt lv he ar th';

function namesIn(locale: string): [string, number][] {
  const formats = (['long', 'short'] as const).flatMap((month) => [
    new Intl.DateTimeFormat(locale, { month, timeZone: 'UTC', calendar: 'gregory' }),
    // Beside a day, many languages inflect the month.
    new Intl.DateTimeFormat(locale, { month, day: 'numeric', timeZone: 'UTC', calendar: 'gregory' }),
  ]);
  return formats.flatMap((format) =>
    Array.from({ length: 12 }, (_, index): [string, number][] => {
      const parts = format.formatToParts(Date.UTC(2001, index, 15));
      const name = fold(parts.find((part) => part.type === 'month')?.value ?? '').replaceAll('.', '');
      return [name, name.slice(0, 3)].map((spelling) => [spelling, index + 1]);
    }).flat(),
  );
}

/** A name that means two months, such as the French "jui", means neither. */
function tableOf(names: readonly [string, number][]): Map<string, number | undefined> {
  const table = new Map<string, number | undefined>();
  for (const [name, month] of names) table.set(name, table.has(name) && table.get(name) !== month ? undefined : month);
  return table;
}

/** Looks up a folded month name. Other languages are loaded only when English fails, as they take a moment. */
export function monthFinder(): (name: string) => number | undefined {
  let english: Map<string, number | undefined> | undefined;
  let others: Map<string, number | undefined> | undefined;
  return (name) =>
    (english ??= tableOf([...namesIn('en'), ['sept', 9], ['mrz', 3], ['maerz', 3]])).get(name) ??
    (others ??= tableOf(LOCALES.split(' ').flatMap(namesIn))).get(name);
}
