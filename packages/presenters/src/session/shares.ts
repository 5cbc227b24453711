import { familyTotal, partOf, type ByParticipant, type Money, type Named, type ParticipantId } from '@lek/domain';

/** One person's part, or with nobody chosen the family's total. */
export function shareOf(amounts: ByParticipant, personId: ParticipantId | null): Money {
  return personId === null ? familyTotal(amounts) : partOf(amounts, personId);
}

/** What a picker offers: the records in use, and any archived ones that are already chosen. */
export function offered<Record extends Named>(records: readonly Record[], ...chosen: (number | null)[]): Record[] {
  return records.filter((record) => !record.archived || chosen.includes(record.id));
}

/** A list may name a record for a moment after it was removed, so this never throws. */
export function nameIn(records: readonly Named[], id: number | null | undefined): string {
  return records.find((record) => record.id === id)?.name ?? '';
}
