import { idOf, localDate, money, participantsIn, yearMonth } from '@lek/domain';
import type { AccountId, CategoryId, LocalDate, Money, Month, ParticipantId, Versioned, Weights } from '@lek/domain';

/** What a field of each type holds. The type says how it is stored, what it refers to, and how a document spells it. */
export interface FieldValues {
  text: string;
  number: number;
  flag: boolean;
  amount: Money;
  date: LocalDate;
  month: Month;
  weights: Weights;
  participant: ParticipantId;
  account: AccountId;
  category: CategoryId;
}
export type FieldType = keyof FieldValues;

export type FamilyKind = 'participant' | 'account' | 'category';
export type References = Partial<Record<FamilyKind, readonly number[]>>;

type TypesHolding<Value> = { [Type in FieldType]: FieldValues[Type] extends Value ? Type : never }[FieldType];

/** A field in one column, which has the field's name unless another is given. */
interface TypedField<Value, Row> {
  readonly type: TypesHolding<NonNullable<Value>>;
  readonly column?: keyof Row & string;
  /** Whether a document may leave it out, for null, or must write it even when it is null. */
  readonly nullable?: null extends Value ? 'omitted' | 'written' : never;
}

/** A field that none of the types fits. Without `write`, it is stored as it is. */
interface CustomField<Value, Row> {
  read(row: Row): Value;
  write?(value: Value): Partial<Row>;
}

/** One entry for each field of the record, so that a new field does not compile until it has been declared. */
export type Fields<Kept, Row> = {
  readonly [Name in Exclude<keyof Kept, keyof Versioned>]-?: TypedField<Kept[Name], Row> | CustomField<Kept[Name], Row>;
};

/** A field as the code that serves every kind of record sees it. */
export interface AnyField {
  readonly type?: FieldType;
  readonly column?: string;
  readonly nullable?: 'omitted' | 'written';
  read?(row: object): unknown;
  write?(value: unknown): object;
}

const READERS: { readonly [Type in FieldType]: (stored: unknown) => FieldValues[Type] } = {
  text: String,
  number: Number,
  flag: Boolean,
  amount: (stored) => money(String(stored)),
  date: (stored) => localDate(String(stored)),
  month: (stored) => yearMonth(String(stored)),
  weights: (stored) => JSON.parse(String(stored)),
  participant: (stored) => idOf(Number(stored)),
  account: (stored) => idOf(Number(stored)),
  category: (stored) => idOf(Number(stored)),
};

export function readField(name: string, field: AnyField, row: object): unknown {
  if (!field.type) return field.read?.(row);
  const stored: unknown = Reflect.get(row, field.column ?? name);
  return stored === null ? null : READERS[field.type](stored);
}

export function writeField(name: string, field: AnyField, value: unknown): object {
  const stored = field.type === 'weights' && value !== null ? JSON.stringify(value) : value;
  return field.write?.(value) ?? { [field.column ?? name]: stored };
}

export function isFamilyKind(word: string | undefined): word is FamilyKind {
  return word === 'participant' || word === 'account' || word === 'category';
}

/** The ids of one kind that a field's value names. */
export function namedBy({ type }: AnyField, value: unknown, kind: FamilyKind): readonly number[] {
  if (value === null) return [];
  if (type === 'weights' && kind === 'participant') return participantsIn(Object(value));
  return type === kind ? [Number(value)] : [];
}
