import { DatePicker } from '@mantine/dates';
import type { ReactElement } from 'react';
import { useSession } from '../app/session.ts';

const SUNDAY_FIRST = new Set(['US', 'CA', 'MX', 'BR', 'JP', 'KR', 'TW', 'IN', 'IL', 'PH', 'ZA']);

export default function Calendar({ value, onPick }: { value: string; onPick: (day: string) => void }): ReactElement {
  const { locale } = useSession().environment;
  const named = (options: Intl.DateTimeFormatOptions) => (day: string) =>
    new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' }).format(
      Date.parse(day.slice(0, 10)),
    );
  return (
    <DatePicker
      size="xs"
      value={value}
      defaultDate={value}
      onChange={(day) => day && onPick(day)}
      highlightToday
      weekendDays={[]}
      maxLevel="month"
      firstDayOfWeek={SUNDAY_FIRST.has(new Intl.Locale(locale).maximize().region ?? '') ? 0 : 1}
      monthLabelFormat={named({ month: 'long', year: 'numeric' })}
      weekdayFormat={named({ weekday: 'narrow' })}
      ariaLabels={{ previousMonth: 'Previous month', nextMonth: 'Next month' }}
    />
  );
}
