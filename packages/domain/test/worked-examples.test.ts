import { describe, expect, it } from 'vitest';
import { allocationsOf, asGift, checkRules, divideDraft, redivision, sizeOf, washOf } from '../src/index.ts';
import {
  DAUGHTER,
  divided,
  draft,
  family,
  FATHER,
  FOOD,
  HERS,
  HIS,
  item,
  JOINT,
  MOTHER,
  moved,
  parents,
  SON,
  SONS,
  wash,
} from './household.ts';

const groceries = [item(-1600, parents), item(-400, { [FATHER]: 1 })];

describe('the wash', () => {
  it('leaves Father owing for half of his sardines', () => {
    expect(wash([moved(JOINT, -2000)], groceries)).toEqual({ [FATHER]: -200, [MOTHER]: 200 });
    expect(allocationsOf(divided([moved(JOINT, -2000)], groceries))).toEqual({ [FATHER]: -1200, [MOTHER]: -800 });
  });

  it('leaves out Son, who buys a toy with his own money', () => {
    const items = [...groceries, item(-500, { [SON]: 1 })];
    expect(wash([moved(JOINT, -2000), moved(SONS, -500)], items)).toEqual({ [FATHER]: -200, [MOTHER]: 200 });
  });

  it("owes Father half of Mother's pay", () => {
    expect(wash([moved(HERS, 300000)], [item(300000, parents)])).toEqual({ [FATHER]: 150000, [MOTHER]: -150000 });
  });

  it('owes Daughter an allowance that has not been paid out', () => {
    expect(wash([], [item(-1000, parents), item(1000, { [DAUGHTER]: 1 })])).toEqual({
      [FATHER]: -500,
      [MOTHER]: -500,
      [DAUGHTER]: 1000,
    });
  });

  it('credits Father for paying Mother back', () => {
    expect(wash([moved(HIS, -200), moved(HERS, 200)])).toEqual({ [FATHER]: 200, [MOTHER]: -200 });
  });
});

describe('a joint wallet of 100.00 that becomes 3:2', () => {
  const account = { ...family.accounts[0], owners: { [FATHER]: 3, [MOTHER]: 2 } };
  const movements = redivision(account, { [FATHER]: 5000, [MOTHER]: 5000 }, { family, date: '2026-01-03' });

  it('leaves the difference owed', () => {
    expect(movements).toEqual([moved(JOINT, 1000, { [FATHER]: 1 }), moved(JOINT, -1000, { [MOTHER]: 1 })]);
    expect(wash(movements)).toEqual({ [FATHER]: -1000, [MOTHER]: 1000 });
  });

  it('leaves no debt when it is given', () => {
    const gift = divided(movements, asGift(movements, FOOD));
    expect(washOf(gift)).toEqual({});
    expect(allocationsOf(gift)).toEqual({ [FATHER]: 1000, [MOTHER]: -1000 });
  });
});

describe('the rules', () => {
  it('refuse movements that differ from the items, with both figures', () => {
    expect(() => checkRules(divided([moved(JOINT, -2000)], [item(-1900, parents)]), 'USD')).toThrow(
      'movements total -20.00 but items total -19.00',
    );
  });

  it('refuse a transaction with nothing in it', () => {
    expect(() => checkRules(divided([], []), 'USD')).toThrow('needs a movement or an item');
  });

  it.each([
    [{ [FATHER]: -500, [MOTHER]: -400 }, 'items[0] is -10.00 but its parts total -9.00'],
    [{ [FATHER]: -500, [MOTHER]: -499, [SON]: -1 }, 'someone who has no weight'],
    [{ [FATHER]: -502, [MOTHER]: -498 }, 'does not follow from its weights'],
  ])('refuse the allocations %j', (allocations, message) => {
    const { movements, items } = divided([moved(JOINT, -1000)], [item(-1000, parents)]);
    expect(() => checkRules({ movements, items: [{ ...items[0], allocations }] }, 'USD')).toThrow(message);
  });
});

describe("a transaction's size", () => {
  it('is what was paid, moved or granted', () => {
    expect(sizeOf(divided([moved(JOINT, -2000)], groceries))).toBe(2000);
    expect(sizeOf(divided([moved(HIS, -200), moved(HERS, 200)]))).toBe(200);
    expect(sizeOf(divided([], [item(-1000, parents), item(1000, { [SON]: 1 })]))).toBe(1000);
  });
});

describe('editing', () => {
  const entered = draft([moved(JOINT, -999)], [item(-999, parents)]);
  const first = divideDraft(entered, family);
  const stored = {
    ...entered,
    items: first.items,
    movements: first.movements.map((movement) => ({ ...movement, id: 7 })),
  };

  it('keeps the weights of an account that has new owners', () => {
    const changed = { ...family, accounts: [{ ...family.accounts[0], owners: { [SON]: 1 } }] };
    const [movement] = divideDraft(draft([moved(JOINT, -500)], [item(-500, parents)]), changed, stored).movements;
    expect(movement).toMatchObject({ weights: parents, recorded: { id: 7 } });
  });

  it('keeps the odd cent where it was, even after a change of name', () => {
    const renamed = { ...family, participants: family.participants.with(0, { id: FATHER, name: 'Papa' }) };
    expect(divideDraft(entered, renamed).items).not.toEqual(first.items);
    expect(divideDraft(entered, renamed, stored).items).toEqual(first.items);
  });
});
