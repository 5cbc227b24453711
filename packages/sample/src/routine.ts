import { dayNumber, partsOf, type LocalDate } from '@lek/domain';
import type { Dice } from './dice.ts';
import { USUAL_ERRAND } from './errands.ts';
import {
  HOUSE_OWNERS,
  ownersOf,
  PARENTS,
  through,
  transfer,
  type AccountName,
  type CategoryName,
  type SampleEvent,
} from './family.ts';
import { wholeDollars, type Standing } from './standing.ts';

export interface Household {
  readonly dice: Dice;
  readonly standing: Standing;
  readonly errandsPerDay: number;
}

/** Something that happens on a fixed day. It gives nothing if there is no call for it that day. */
type Habit = (household: Household) => SampleEvent | undefined;

function monthOfErrands({ errandsPerDay }: Pick<Household, 'errandsPerDay'>): number {
  return wholeDollars(errandsPerDay * 30 * USUAL_ERRAND);
}

export function openingBalances(household: Household): SampleEvent {
  const errands = monthOfErrands(household);
  const balances: [AccountName, number][] = [
    ['Joint checking', 320_000 + errands],
    ["Father's checking", 210_000 + errands],
    ["Mother's checking", 260_000 + errands],
    ['Joint wallet', 12_000],
    ["Son's wallet", 2500],
    ["Daughter's wallet", 4000],
    ['Savings', 850_000],
    ['House', 24_000_000],
    ['Mortgage', -21_000_000],
  ];
  return {
    description: 'Opening balances',
    movements: balances.map(([account, amount]) => ({ account, amount })),
    items: balances.map(([account, amount]) => ({
      description: account,
      category: 'Opening balances',
      amount,
      split: ownersOf(account),
    })),
  };
}

function bill(description: string, category: CategoryName, least: number, most = least): Habit {
  return ({ dice }) =>
    through('Joint checking', description, [{ category, amount: -dice.between(least, most), split: PARENTS }]);
}

const BASE_PAY = { Father: 128_000, Mother: 156_000 };

export function paidTo(parent: 'Father' | 'Mother', household: Pick<Household, 'errandsPerDay'>): SampleEvent {
  const amount = BASE_PAY[parent] + wholeDollars(monthOfErrands(household) / 2);
  return through(
    `${parent}'s checking`,
    `${parent}'s pay`,
    [{ category: 'Salary', amount, split: { [parent]: 1 } }],
    parent,
  );
}

const mortgage: Habit = ({ standing }) => {
  const interest = Math.round(standing.balanceOf('Mortgage') * 0.003);
  const repaid = Math.min(118_000 + interest, -standing.balanceOf('Mortgage'));
  if (repaid === 0) return undefined;
  return {
    description: 'Mortgage payment',
    movements: [
      { account: 'Joint checking', amount: interest - repaid },
      { account: 'Mortgage', amount: repaid },
    ],
    items: [{ category: 'Mortgage interest', amount: interest, split: HOUSE_OWNERS }],
  };
};

const topUp: Habit = (household) => {
  const each = wholeDollars((380_000 + monthOfErrands(household) - household.standing.balanceOf('Joint checking')) / 2);
  if (each <= 0) return undefined;
  return {
    description: 'Top up the joint account',
    movements: [
      { account: "Father's checking", amount: -each },
      { account: "Mother's checking", amount: -each },
      { account: 'Joint checking', amount: 2 * each },
    ],
    items: [],
  };
};

function moveIfAny(
  description: string,
  from: AccountName,
  to: AccountName,
  amountOf: (household: Household) => number,
): Habit {
  return (household) => (amountOf(household) > 0 ? transfer(description, from, to, amountOf(household)) : undefined);
}

function weeklyAllowance({ errandsPerDay }: Household): number {
  return Math.max(500, wholeDollars(errandsPerDay * 140));
}

const allowanceGranted: Habit = (household) => ({
  description: 'Allowances',
  movements: [],
  items: [
    { category: 'Allowance', amount: -2 * weeklyAllowance(household), split: PARENTS },
    { category: 'Allowance', amount: 2 * weeklyAllowance(household), split: { Son: 1, Daughter: 1 } },
  ],
});

const allowancePaid: Habit = (household) => ({
  description: 'Allowances paid out',
  movements: [
    { account: 'Joint wallet', amount: -2 * weeklyAllowance(household) },
    { account: "Son's wallet", amount: weeklyAllowance(household) },
    { account: "Daughter's wallet", amount: weeklyAllowance(household) },
  ],
  items: [],
});

const holiday: Habit = ({ dice }) =>
  through('Credit card', 'Holiday by the sea', [
    {
      description: 'Cottage',
      category: 'Holidays',
      amount: -wholeDollars(dice.between(80_000, 120_000)),
      split: PARENTS,
    },
    { description: 'Train tickets', category: 'Holidays', amount: -dice.between(22_000, 34_000), split: PARENTS },
    { description: 'Surfing lessons', category: 'Hobbies', amount: -14_000, split: { Mother: 1 } },
  ]);

const settlement: Habit = ({ standing: { owedToFather } }) => {
  if (Math.abs(owedToFather) < 2000) return undefined;
  const [payer, payee] = owedToFather < 0 ? (['Father', 'Mother'] as const) : (['Mother', 'Father'] as const);
  return {
    ...transfer(`${payer} pays ${payee}`, `${payer}'s checking`, `${payee}'s checking`, Math.abs(owedToFather)),
    by: payer,
  };
};

const BY_DAY_OF_MONTH: Readonly<Record<number, readonly Habit[]>> = {
  1: [
    mortgage,
    () => through("Mother's checking", 'Studio rent', [{ category: 'Rent', amount: -32_000, split: { Mother: 1 } }]),
  ],
  5: [bill('Electricity and gas', 'Utilities', 11_000, 19_000)],
  8: [bill('Internet and phones', 'Utilities', 7499)],
  12: [bill('Film streaming', 'Hobbies', 999)],
  20: [
    moveIfAny(
      'Credit card bill',
      'Joint checking',
      'Credit card',
      ({ standing }) => -standing.balanceOf('Credit card'),
    ),
  ],
  25: [(household) => paidTo('Father', household), (household) => paidTo('Mother', household)],
  26: [topUp],
  27: [moveIfAny('Monthly saving', 'Joint checking', 'Savings', () => 40_000)],
  28: [
    ({ standing }) =>
      through('Savings', 'Savings interest', [
        { category: 'Interest', amount: Math.round(standing.balanceOf('Savings') * 0.002), split: PARENTS },
      ]),
  ],
};

const cash = moveIfAny('Cash machine', 'Joint checking', 'Joint wallet', (household) =>
  wholeDollars(8000 + monthOfErrands(household) / 40 - household.standing.balanceOf('Joint wallet')),
);

export const SATURDAY = 6;
const BY_WEEKDAY: Readonly<Record<number, readonly Habit[]>> = {
  4: [cash],
  5: [allowanceGranted],
  [SATURDAY]: [allowancePaid],
};

/** Sunday is 0. The count of days began on a Thursday. */
export function weekdayOf(date: LocalDate): number {
  return (((dayNumber(date) + 4) % 7) + 7) % 7;
}

/** The family settles up on each Saturday that it posts. */
export function habitsOn(date: LocalDate, posts: boolean): Habit[] {
  const { month, day } = partsOf(date);
  return [
    ...(BY_DAY_OF_MONTH[day] ?? []),
    ...(BY_WEEKDAY[weekdayOf(date)] ?? []),
    ...(month === 7 && day === 18 ? [holiday] : []),
    ...(posts ? [settlement] : []),
  ];
}
