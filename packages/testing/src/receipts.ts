import { localDate, type ByName, type LocalDate } from '@lek/domain';

export const parents = { Father: 1, Mother: 1 };

interface ReceiptItem {
  readonly amount: number;
  readonly split: ByName<number>;
  readonly category: string;
  readonly description: string;
}

/** A transaction told by names. An account with no amount of its own pays for whatever is left. */
export class Receipt {
  date: LocalDate = localDate('2026-01-03');
  description = 'Supermarket';
  broughtAboutBy: string | undefined;
  readonly movements: { account: string; amount?: number }[] = [];
  readonly items: ReceiptItem[] = [];

  on(date: string): this {
    this.date = localDate(date);
    return this;
  }

  called(description: string): this {
    this.description = description;
    return this;
  }

  by(participant: string): this {
    this.broughtAboutBy = participant;
    return this;
  }

  moving(account: string, amount?: number): this {
    this.movements.push({ account, amount });
    return this;
  }

  item(amount: number, split: ByName<number>, category = 'Groceries', description = ''): this {
    this.items.push({ amount, split, category, description });
    return this;
  }
}

export function paidFrom(account: string): Receipt {
  return new Receipt().moving(account);
}

export function transfer(from: string, to: string, amount: number): Receipt {
  return new Receipt().called('Transfer').moving(from, -amount).moving(to, amount);
}
