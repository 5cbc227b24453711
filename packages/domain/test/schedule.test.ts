import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addDays, countThrough, LAST_DATE, scheduledDate, scheduledDates } from '../src/index.ts';

const dates = (start, every, unit, through, end = null) => [
  ...scheduledDates({ start, every, unit, end }, { after: null, through }),
];

describe('a schedule', () => {
  it('gives the last day of a short month, and then the 31st again', () => {
    expect(dates('2025-01-31', 1, 'month', '2025-04-30')).toEqual([
      '2025-01-31',
      '2025-02-28',
      '2025-03-31',
      '2025-04-30',
    ]);
  });

  it('gives 28 February in the years that have no 29th', () => {
    expect(dates('2024-02-29', 1, 'year', '2028-12-31')).toEqual([
      '2024-02-29',
      '2025-02-28',
      '2026-02-28',
      '2027-02-28',
      '2028-02-29',
    ]);
  });

  it('includes its last day, and stops there', () => {
    expect(dates('2025-03-01', 2, 'week', '2030-01-01', '2025-03-29')).toEqual([
      '2025-03-01',
      '2025-03-15',
      '2025-03-29',
    ]);
  });

  it('stops with the calendar', () => {
    expect(dates('9000-01-31', 999, 'year', LAST_DATE)).toEqual(['9000-01-31', '9999-01-31']);
  });

  it('counts as it lists', async () => {
    const schedule = fc.record({
      start: fc.nat(3000).map((days) => addDays('2020-01-01', days)),
      every: fc.integer({ min: 1, max: 14 }),
      unit: fc.constantFrom('day', 'week', 'month', 'year'),
      end: fc.constant(null),
    });
    await fc.assert(
      fc.property(schedule, fc.nat(60), (repeating, index) => {
        const date = scheduledDate(repeating, index);
        expect([countThrough(repeating, addDays(date, -1)), countThrough(repeating, date)]).toEqual([index, index + 1]);
      }),
      { seed: 6 },
    );
  });
});
