import type { Dice } from './dice.ts';
import { PARENTS, through, type AccountName, type CategoryName, type SampleEvent, type SampleItem } from './family.ts';

/** Roughly what one errand costs, in cents. Pay is set to cover them. */
export const USUAL_ERRAND = 3300;

const TREATS: Choices<Pick<SampleItem, 'description' | 'split'>> = [
  { description: 'Sardines', split: { Father: 1 } },
  { description: 'Craft beer', split: { Father: 1 } },
  { description: 'Dark chocolate', split: { Mother: 1 } },
  { description: 'Green tea', split: { Mother: 1 } },
];

function supermarket(dice: Dice): SampleEvent {
  const items: SampleItem[] = [
    { description: 'Food', category: 'Groceries', amount: -dice.between(1500, 7500), split: PARENTS },
  ];
  if (dice.roll() < 0.6) items.push({ ...dice.pick(TREATS), category: 'Groceries', amount: -dice.between(250, 1100) });
  if (dice.roll() < 0.4) {
    const description = dice.pick(['Washing powder', 'Kitchen roll', 'Light bulbs', 'Toothpaste']);
    items.push({ description, category: 'Household', amount: -dice.between(200, 1400), split: PARENTS });
  }
  const account = dice.pick<AccountName>(['Joint checking', 'Credit card', 'Credit card', "Mother's checking"]);
  return through(
    account,
    dice.pick(['Supermarket', 'Supermarket', 'Discount grocer']),
    items,
    dice.pick(['Father', 'Mother']),
  );
}

type Errand = (dice: Dice) => SampleEvent;
type Choices<Value> = readonly [Value, ...Value[]];

function shared(
  places: Choices<string>,
  category: CategoryName,
  cents: [number, number],
  accounts: Choices<AccountName>,
): Errand {
  return (dice) =>
    through(dice.pick(accounts), dice.pick(places), [{ category, amount: -dice.between(...cents), split: PARENTS }]);
}

/** Something for one parent, who sometimes pays with the family's card. */
function personal(places: Choices<string>, category: CategoryName, cents: [number, number]): Errand {
  return (dice) => {
    const parent = dice.pick(['Father', 'Mother'] as const);
    const account = dice.roll() < 0.3 ? 'Credit card' : (`${parent}'s checking` as const);
    return through(
      account,
      dice.pick(places),
      [{ category, amount: -dice.between(...cents), split: { [parent]: 1 } }],
      parent,
    );
  };
}

function pocketMoney(dice: Dice): SampleEvent {
  const child = dice.pick(['Son', 'Daughter'] as const);
  const description = dice.pick(['Toy shop', 'Comic shop', 'Sweet shop']);
  return through(
    `${child}'s wallet`,
    description,
    [{ category: 'Toys', amount: -dice.between(150, 900), split: { [child]: 1 } }],
    child,
  );
}

const bakery = shared(['Bakery', 'Farmers’ market', 'Greengrocer'], 'Groceries', [350, 2200], ['Joint wallet']);
const lunch = personal(['Café', 'Canteen', 'Noodle bar'], 'Eating out', [380, 1600]);

const ERRANDS: Choices<Errand> = [
  supermarket,
  supermarket,
  supermarket,
  supermarket,
  bakery,
  bakery,
  lunch,
  lunch,
  pocketMoney,
  shared(['Pizzeria', 'Thai restaurant', 'Crêperie'], 'Eating out', [2800, 7200], ['Credit card', "Father's checking"]),
  shared(['Petrol station', 'Bus passes', 'Car park'], 'Transport', [900, 6200], ['Credit card', "Father's checking"]),
  shared(['Hardware store', 'Garden centre'], 'Household', [600, 5500], ['Joint checking', 'Credit card']),
  shared(['Pharmacy'], 'Health', [450, 3200], ['Joint checking', "Mother's checking"]),
  personal(['Shoe shop', 'Department store'], 'Clothes', [1800, 7900]),
  personal(['Bookshop', 'Climbing gym', 'Cinema'], 'Hobbies', [900, 3400]),
];

export function errand(dice: Dice): SampleEvent {
  return dice.pick(ERRANDS)(dice);
}
