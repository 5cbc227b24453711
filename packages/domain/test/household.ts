import * as fc from 'fast-check';
import { addDays, divideDraft, washOf } from '../src/index.ts';

export const [FATHER, MOTHER, SON, DAUGHTER] = [1, 2, 3, 4];
export const [JOINT, HIS, HERS, SONS, SAVINGS] = [11, 12, 13, 14, 15];
export const FOOD = 21;
export const parents = { [FATHER]: 1, [MOTHER]: 1 };

export const family = {
  currency: 'USD',
  participants: ['Father', 'Mother', 'Son', 'Daughter'].map((name, index) => ({ id: index + 1, name })),
  accounts: [
    { id: JOINT, name: 'Joint wallet', kind: 'asset', owners: parents },
    { id: HIS, name: "Father's checking", kind: 'asset', owners: { [FATHER]: 1 } },
    { id: HERS, name: "Mother's checking", kind: 'asset', owners: { [MOTHER]: 1 } },
    { id: SONS, name: "Son's wallet", kind: 'asset', owners: { [SON]: 1 } },
    { id: SAVINGS, name: 'Savings', kind: 'asset', owners: { [FATHER]: 50, [MOTHER]: 50 } },
  ],
  categories: [{ id: FOOD, name: 'Food' }],
};

export const moved = (accountId, amount, weights?) => ({ accountId, amount, weights });
export const item = (amount, split, description = '') => ({ description, categoryId: FOOD, amount, split });
export const draft = (movements, items = [], date = '2026-01-03') => ({
  date,
  description: '',
  byId: null,
  movements,
  items,
});
export const divided = (...parts) => divideDraft(draft(...parts), family);
export const wash = (...parts) => washOf(divided(...parts));
export const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);

export const seeded = { seed: 20260103, numRuns: 300 };
export const anyDate = fc.integer({ min: 0, max: 20_000 }).map((days) => addDays('2000-01-01', days));
export const anyAmount = fc.oneof(fc.integer({ min: -999, max: 999 }), fc.integer({ min: -1e14, max: 1e14 }));
export const anyWeights = fc
  .array(
    fc.oneof(
      { arbitrary: fc.integer({ min: 0, max: 3 }), weight: 4 },
      { arbitrary: fc.integer({ min: 0, max: 1e14 }), weight: 1 },
    ),
    { minLength: 4, maxLength: 4 },
  )
  .filter((weights) => weights.some((weight) => weight > 0))
  .map((weights) => Object.fromEntries(weights.map((weight, index) => [index + 1, weight])));

/** Items that often share a split, as those of real receipts do. */
export const anyItems = fc
  .array(anyWeights, { minLength: 1, maxLength: 2 })
  .chain((splits) =>
    fc
      .array(fc.tuple(anyAmount, fc.constantFrom(...splits)), { minLength: 1, maxLength: 12 })
      .map((lines) => lines.map(([amount, split], index) => item(amount, split, `line ${index}`))),
  );
