import { partOf, type Family, type Money, type Participant, type ParticipantId, type Summary } from '@lek/domain';

export interface PersonStanding {
  readonly person: Participant;
  readonly netWorth: Money;
  readonly wash: Money;
}

/** An archived person stays for as long as they have, owe or are owed anything. */
export function standingsOf(
  totals: Pick<Summary, 'netWorth' | 'wash'>,
  family: Family,
  personId: ParticipantId | null,
): PersonStanding[] {
  return family.participants
    .map((person) => ({ person, netWorth: partOf(totals.netWorth, person.id), wash: partOf(totals.wash, person.id) }))
    .filter(({ person, netWorth, wash }) =>
      personId === null ? !person.archived || netWorth !== 0 || wash !== 0 : person.id === personId,
    );
}
