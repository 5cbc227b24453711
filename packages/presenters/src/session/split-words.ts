import type { Family, Participant, PerParticipant } from '@lek/domain';
import type { Format } from '../forms/format.ts';
import { offered } from './shares.ts';

export interface SplitPart {
  readonly person: Participant;
  readonly fraction: number;
}

/** Those with a part, in the family's order. For drawing only: money is divided by the domain. */
export function splitParts(weights: PerParticipant<number>, family: Family): SplitPart[] {
  const sizes = family.participants.map((person) => ({ person, size: Math.abs(weights[person.id] ?? 0) }));
  const total = sizes.reduce((sum, { size }) => sum + size, 0);
  return sizes.filter(({ size }) => size > 0).map(({ person, size }) => ({ person, fraction: size / total }));
}

/** "Father", "Father & Mother", "Everyone" or "Father 60%, Mother 40%". */
export function describeSplit(weights: PerParticipant<number>, family: Family, format: Format): string {
  const parts = splitParts(weights, family);
  if (parts.length === 0) return 'Nobody';
  if (parts.some(({ fraction }) => fraction !== parts[0]?.fraction)) {
    return parts.map(({ person, fraction }) => `${person.name} ${format.percent(fraction)}`).join(', ');
  }
  return namesInSplit(weights, family);
}

/** Who has a part, however large. */
export function namesInSplit(weights: PerParticipant<number>, family: Family): string {
  const parts = splitParts(weights, family);
  const everyone = offered(family.participants);
  if (parts.length > 2 && parts.length === everyone.length && everyone.every(({ id }) => weights[id]))
    return 'Everyone';
  return parts.map(({ person }) => person.name).join(parts.length === 2 ? ' & ' : ', ');
}
