import { entriesOf, type PerParticipant } from './by-participant.ts';
import type { Currency } from './currency.ts';
import { accountIn, categoryIn, participantIn, type Family } from './family.ts';
import type { Money } from './money.ts';
import type { Summary, SummaryLine } from './summary.ts';

/** Made by `Object.fromEntries`, which keeps a name such as `__proto__` an ordinary key. */
export type ByName<Value> = Readonly<Record<string, Value>>;

export function byName<Value>(values: PerParticipant<Value>, family: Family): ByName<Value> {
  return Object.fromEntries(entriesOf(values).map(([id, value]) => [participantIn(family, id).name, value]));
}

type NamedLines = ByName<{ readonly total: Money; readonly by: ByName<Money> }>;

export interface NamedSummary {
  readonly currency: Currency;
  readonly accounts: NamedLines;
  readonly categories: NamedLines;
  readonly wash: ByName<Money>;
  readonly netWorth: ByName<Money>;
}

/** A summary for use outside the ledger, where ids mean nothing. */
export function namedSummary(summary: Summary, family: Family): NamedSummary {
  const named = <Subject extends number>(
    lines: readonly SummaryLine<Subject>[],
    nameOf: (id: Subject) => string,
  ): NamedLines =>
    Object.fromEntries(lines.map(({ id, total, by }) => [nameOf(id), { total, by: byName(by, family) }]));
  return {
    currency: family.currency,
    accounts: named(summary.accounts, (id) => accountIn(family, id).name),
    categories: named(summary.categories, (id) => categoryIn(family, id).name),
    wash: byName(summary.wash, family),
    netWorth: byName(summary.netWorth, family),
  };
}
