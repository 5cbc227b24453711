import { addDays, addMonths, dateFrom, firstDayOf, monthOf, partsOf, type LocalDate } from '@lek/domain';
import { PARENTS, through, transfer, type CategoryName, type SampleEvent } from './family.ts';
import { paidTo, type Household } from './routine.ts';

/** The family began to budget at most this long ago. */
const MONTHS_BUDGETED = 12;

export function sampleBudgets(firstDay: LocalDate, today: LocalDate): object[] {
  const from = [monthOf(firstDay), addMonths(monthOf(today), -MONTHS_BUDGETED)].toSorted().at(-1);
  const budget = (category: CategoryName, dollars: number, more: object = {}): object => ({
    category,
    from,
    amount: -dollars * 100,
    ...more,
  });
  return [
    budget('Groceries', 1000),
    budget('Eating out', 300),
    budget('Utilities', 240),
    budget('Transport', 250),
    budget('Clothes', 200, { carryOver: true }),
    budget('Holidays', 150, { carryOver: true }),
    budget('Eating out', 100, { participant: 'Father' }),
    budget('Groceries', 500, { participant: 'Father' }),
    budget('Hobbies', 80, { participant: 'Mother', carryOver: true }),
    budget('Toys', 15, { participant: 'Son' }),
  ];
}

/** They begin after today, where the recorded history ends, except for one that is left waiting for a click. */
export function sampleSeries(today: LocalDate, household: Pick<Household, 'errandsPerDay'>): object[] {
  const monthly = (day: number, automatic: boolean, transaction: SampleEvent): object => {
    const month = addMonths(monthOf(today), day > partsOf(today).day ? 0 : 1);
    return { start: dateFrom({ ...partsOf(firstDayOf(month)), day }), every: 1, unit: 'month', automatic, transaction };
  };
  const bill = (description: string, category: CategoryName, amount: number): SampleEvent =>
    through('Joint checking', description, [{ category, amount, split: PARENTS }]);
  return [
    monthly(
      1,
      true,
      through("Mother's checking", 'Studio rent', [{ category: 'Rent', amount: -32_000, split: { Mother: 1 } }]),
    ),
    monthly(5, false, bill('Electricity and gas', 'Utilities', -15_000)),
    monthly(8, true, bill('Internet and phones', 'Utilities', -7499)),
    monthly(12, true, bill('Film streaming', 'Hobbies', -999)),
    monthly(25, true, paidTo('Father', household)),
    monthly(25, true, paidTo('Mother', household)),
    monthly(27, true, transfer('Monthly saving', 'Joint checking', 'Savings', 40_000)),
    { start: addDays(today, -1), every: 2, unit: 'week', transaction: bill('Piano lessons', 'Hobbies', -4500) },
    { start: addDays(today, 40), every: 1, unit: 'year', transaction: bill('Car insurance', 'Transport', -84_000) },
  ];
}
