import { nameKey, refusal, weightsOf } from '@lek/domain';
import type { Account, ByName, Category, Family, Named, Participant, PerParticipant, Weights } from '@lek/domain';

function finder<Found extends Named>(kind: string, records: readonly Found[]): (name: string) => Found {
  const exact = new Map(records.map((record) => [record.name, record]));
  const folded = new Map(records.map((record) => [nameKey(record.name), record]));
  return (name) => {
    const found = exact.get(name) ?? folded.get(nameKey(name));
    if (!found) throw refusal('unknownName', { kind, name });
    return found;
  };
}

/** Finds the records that a document's names mean. */
export class Names {
  readonly family: Family;
  readonly participant: (name: string) => Participant;
  readonly account: (name: string) => Account;
  readonly category: (name: string) => Category;

  constructor(family: Family) {
    this.family = family;
    this.participant = finder('participant', family.participants);
    this.account = finder('account', family.accounts);
    this.category = finder('category', family.categories);
  }

  perParticipant<Value>(numbers: ByName<number>, parse: (value: number) => Value): PerParticipant<Value> {
    const byId = new Map<number, Value>();
    for (const [name, value] of Object.entries(numbers)) {
      const participant = this.participant(name);
      if (byId.has(participant.id)) throw refusal('personNamedTwice', { name: participant.name });
      byId.set(participant.id, parse(value));
    }
    return Object.fromEntries(byId);
  }

  weights(numbers: ByName<number>): Weights {
    return weightsOf(this.perParticipant(numbers, (weight) => weight));
  }
}
