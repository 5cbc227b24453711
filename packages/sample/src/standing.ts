import type { ByName } from '@lek/domain';
import { ownersOf, type AccountName, type SampleEvent } from './family.ts';

/** What the family sees when it decides how much to move. It reckons the wash roughly, and settles in whole dollars. */
export class Standing {
  readonly #balances = new Map<AccountName, number>();
  #fathersWash = 0;

  balanceOf(account: AccountName): number {
    return this.#balances.get(account) ?? 0;
  }

  get owedToFather(): number {
    return wholeDollars(this.#fathersWash);
  }

  note({ movements, items }: SampleEvent): void {
    const fathersPart = (amount: number, weights: ByName<number>): number =>
      (amount * (weights.Father ?? 0)) / Object.values(weights).reduce((total, weight) => total + weight, 0);
    for (const { account, amount } of movements) {
      this.#balances.set(account, this.balanceOf(account) + amount);
      this.#fathersWash -= fathersPart(amount, ownersOf(account));
    }
    for (const { amount, split } of items) this.#fathersWash += fathersPart(amount, split);
  }
}

export function wholeDollars(cents: number): number {
  return Math.round(cents / 100) * 100;
}
