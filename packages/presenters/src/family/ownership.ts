import { entriesOf, proportionsKey, redivision, sumByParticipant } from '@lek/domain';
import type { ByParticipant, Money, ParticipantId, PerParticipant, Weights } from '@lek/domain';
import { readSplit } from '../forms/split-form.ts';
import type { Session } from '../session/session.ts';
import { shareOf } from '../session/shares.ts';
import { splitParts } from '../session/split-words.ts';
import type { RowIn } from './fields.ts';

export interface Ownership {
  /** Undefined while what is typed is not a split. */
  readonly owners: Weights | undefined;
  readonly problem: string | undefined;
  readonly percentages: PerParticipant<string>;
  readonly balance: Money;
  /** What each person's part of the balance would rise or fall by under the typed owners. */
  readonly gains: readonly (readonly [ParticipantId, Money])[];
}

export function ownershipOf({ stored, fields, removed }: RowIn<'accounts'>, session: Session): Ownership {
  const { family, balances, personId } = session.state.getState();
  const { value: owners, problem } = readSplit(fields.owners, undefined, session);
  const held: ByParticipant = balances.accounts.find(({ id }) => id === stored?.id)?.by ?? {};
  const changesHands = stored && owners && !removed && proportionsKey(owners) !== proportionsKey(stored.owners);
  const movements = changesHands ? redivision({ ...stored, owners }, held, { family, date: session.today() }) : [];
  const gains = movements.map(({ weights, amount }) =>
    Object.fromEntries(Object.keys(weights).map((id) => [id, amount])),
  );
  return {
    owners,
    problem,
    percentages: Object.fromEntries(
      splitParts(owners ?? {}, family).map(({ person, fraction }) => [person.id, session.format.percent(fraction)]),
    ),
    balance: shareOf(held, personId),
    gains: entriesOf(sumByParticipant(gains)),
  };
}
