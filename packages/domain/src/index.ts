/*
The model, from the outside in. docs/model.md gives its rules, with examples.

  Family                   one currency, and the records that transactions name      family.ts
    Participant            a person who can own money and bear costs
    Account                where money is, with Weights for who owns it
    Category               what money is for: an expense, an income or neither

  Transaction              one event on one day; its movements and items sum alike   transaction.ts
    Movement               a change in one account, divided into each person's share
    Item                   a change in net worth, divided into each person's allocation

  Post                     agrees the transactions up to a day, and locks them
  Series, Budget           what is expected: a recurring template, a monthly amount  recurring.ts, budget.ts
  Receipt, ImportRule      a transaction's picture; a category for a bank's rows     receipt.ts, import-rules.ts

People enter a draft, with Weights such as 2:1, and `divideDraft` turns those into whole amounts of Money. Debts are
never entered: a person's wash is their allocations less their shares, a Summary adds it up, and `settle` finds the
fewest payments that clear it. Money that leaves the family is negative.
*/
export * from './brand.ts';
export * from './by-name.ts';
export * from './by-participant.ts';
export * from './corrections.ts';
export * from './criteria.ts';
export * from './csv.ts';
export * from './currency.ts';
export * from './import-rules.ts';
export * from './dates.ts';
export * from './divide.ts';
export * from './drafts.ts';
export * from './family.ts';
export * from './ids.ts';
export * from './message.ts';
export * from './messages/catalogue.ts';
export * from './money.ts';
export * from './new-owners.ts';
export * from './payment-routes.ts';
export * from './refusal.ts';
export * from './rules.ts';
export * from './settle.ts';
export * from './summary.ts';
export * from './text.ts';
export * from './transaction.ts';
export * from './translator.ts';
export * from './typed-amount.ts';
export * from './typed-date.ts';
export * from './weights.ts';
export * from './budget.ts';
export * from './receipt.ts';
export * from './recurring.ts';
export * from './schedule.ts';
export * from './queue.ts';
export * from './text-table.ts';
