import type { RecordKind, Records } from '@lek/contract';
import { describeRecord, type Wording } from './describe-record.ts';

export interface FactChange {
  readonly label: string;
  readonly before: string | undefined;
  readonly after: string | undefined;
}

export interface ChangeDescription {
  readonly title: string;
  readonly action: 'Added' | 'Changed' | 'Deleted';
  /** Only those that differ. */
  readonly facts: readonly FactChange[];
}

export function describeChange(
  change: { kind: RecordKind; before: Records[RecordKind] | null; after: Records[RecordKind] | null },
  wording: Wording,
): ChangeDescription | undefined {
  const before = describeRecord(change.kind, change.before, wording);
  const after = describeRecord(change.kind, change.after, wording);
  const title = (after ?? before)?.title;
  if (title === undefined) return undefined;
  return {
    title,
    action: !before ? 'Added' : after ? 'Changed' : 'Deleted',
    facts: Object.keys({ ...before?.facts, ...after?.facts })
      .map((label) => ({ label, before: before?.facts[label], after: after?.facts[label] }))
      .filter((fact) => fact.before !== fact.after),
  };
}
