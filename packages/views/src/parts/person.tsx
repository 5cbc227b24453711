import type { Participant, ParticipantId } from '@lek/domain';
import type { ReactElement } from 'react';
import { useFamily } from '../app/session.ts';
import classes from './parts.module.css';

/** Mid tones that stand out on light and dark alike. Neighbours differ most, since a small family takes the first few. */
export const PALETTE = [
  '#3b82d6',
  '#e0782f',
  '#2a9d78',
  '#b565c9',
  '#c79a12',
  '#dc5577',
  '#27a3bd',
  '#7c9a2d',
  '#7a6fe0',
  '#a9714b',
  '#76879b',
  '#d9483b',
  '#d67ab1',
  '#4f7f6b',
] as const;

export function colourOf({ colour }: Pick<Participant, 'colour'>): string {
  return PALETTE[colour % PALETTE.length] ?? PALETTE[0];
}

export function PersonDot({ person }: { person: Pick<Participant, 'colour'> }): ReactElement {
  return <span className={classes.dot} style={{ background: colourOf(person) }} />;
}

/** A person's colour and name. A long name is cut to the room it has, or to `maxWidth`. */
export function PersonChip({ id, maxWidth }: { id: ParticipantId; maxWidth?: number }): ReactElement | null {
  const person = useFamily().participants.find((candidate) => candidate.id === id);
  if (!person) return null;
  return (
    <span className={classes.chip} style={{ maxWidth }} title={person.name}>
      <PersonDot person={person} />
      <bdi className="lek-truncate">{person.name}</bdi>
    </span>
  );
}
