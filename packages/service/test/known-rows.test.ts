import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { knownRows } from '../src/imports/known-rows.ts';
import { pairByDate } from '../src/imports/pairing.ts';

describe('telling rows apart', () => {
  const row = (day, description, bankId = null, amount = -100) => ({
    date: `2025-07-${String(day).padStart(2, '0')}`,
    amount,
    description,
    bankId,
  });

  it('gives each row of a history once, from any overlapping downloads in any order', async () => {
    const entry = fc.tuple(
      fc.integer({ min: 1, max: 12 }),
      fc.constantFrom('Bus', 'Cafe', 'Cafe 2'),
      fc.constantFrom(-100, -200),
    );
    const periods = fc.array(fc.tuple(fc.integer({ min: 1, max: 12 }), fc.nat(8)), { minLength: 1, maxLength: 5 });
    const property = fc.property(
      fc.array(entry, { maxLength: 25 }),
      periods,
      fc.boolean(),
      (entries, downloads, withIds) => {
        const history = entries.map(([day, text, amount], id) => ({
          day,
          ...row(day, text, withIds ? `${id}` : null, amount),
        }));
        const files = downloads.map(([from, days]) => history.filter(({ day }) => day >= from && day <= from + days));
        const stored = [];
        for (const file of files) {
          const known = knownRows(file, stored);
          stored.push(...file.filter((reported) => !known.has(reported)));
        }
        expect(new Set(stored)).toEqual(new Set(files.flat()));
        expect(stored).toHaveLength(new Set(stored).size);
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 300 });
  });

  it.each([
    ['another shop on the same day for the same amount', [row(5, 'Cafe')], [row(5, 'Cinema'), row(6, 'Bus')], 0],
    ['a twin with its own id, later that day', [row(5, 'Cafe', 'a')], [row(5, 'Cafe', 'b'), row(6, 'Bus', 'c')], 0],
    [
      'a file whose ids are all new',
      [row(5, 'Cafe', 'a'), row(6, 'Bus', 'b')],
      [row(5, 'Cafe', 'x'), row(6, 'Bus', 'y')],
      2,
    ],
    ['a description cut short', [row(5, 'Corner Grocery Ltd')], [row(5, 'CORNER GROC')], 1],
    [
      'the same period in other words',
      [row(5, 'Cafe'), row(6, 'Bus')],
      [row(5, 'POS 11'), row(6, 'POS 12'), row(9, 'POS 13')],
      2,
    ],
  ])('%s', (_, stored, file, known) => {
    expect(knownRows(file, stored).size).toBe(known);
  });

  it('pairs by a shared word, then by nearness, but never so that a row is stranded', () => {
    const paired = (rows, typed) =>
      [...pairByDate(rows, typed)].map(([ours, theirs]) => `${ours.description}=${theirs.description}`).toSorted();
    expect(paired([row(6, 'CITY BAKERY')], [row(6, 'Bus'), row(3, 'Bakery')])).toEqual(['CITY BAKERY=Bakery']);
    expect(paired([row(6, 'A')], [row(1, 'far'), row(5, 'near')])).toEqual(['A=near']);
    expect(paired([row(5, 'A'), row(10, 'B')], [row(1, 'x'), row(6, 'y')])).toEqual(['A=x', 'B=y']);
  });
});
