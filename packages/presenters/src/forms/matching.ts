import { fold } from '@lek/domain';

/** The records whose name holds the text: the very name first, then those it begins, then those with a word it begins. */
export function matching<Record extends { readonly name: string }>(records: readonly Record[], text: string): Record[] {
  const wanted = fold(text);
  const rank = (name: string): number =>
    [name === wanted, name.startsWith(wanted), name.includes(` ${wanted}`), name.includes(wanted)].indexOf(true);
  return records
    .map((record) => ({ record, rank: rank(fold(record.name)) }))
    .filter((match) => match.rank >= 0)
    .toSorted((left, right) => left.rank - right.rank)
    .map(({ record }) => record);
}
