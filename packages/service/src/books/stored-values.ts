import { msg, refusal, type Range } from '@lek/domain';
import type { Bounds } from '../store/index.ts';

/** Narrows a stored word, which the schema has already checked, to its type. */
export function oneOf<const Word extends string>(words: readonly Word[], stored: string): Word {
  const word = words.find((known) => known === stored);
  if (word === undefined)
    throw refusal('damaged', { subject: msg('theLedger'), detail: msg('notOneOf', { word: stored, choices: words }) });
  return word;
}

export function boundsOf<Value>({ from, to }: Range<Value>): Bounds<Value> {
  return { ...(from !== undefined && { gte: from }), ...(to !== undefined && { lte: to }) };
}

/** Cuts down rows that were read with one to spare, which tells whether another page follows. */
export function pageOf<Row, Next>(
  rows: readonly Row[],
  limit: number,
  next: (last: Row) => Next,
): [Row[], Next | null] {
  const page = rows.slice(0, limit);
  const last = page.at(-1);
  return [page, rows.length > limit && last !== undefined ? next(last) : null];
}
