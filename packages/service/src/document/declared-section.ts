import {
  accountIn,
  amountOf,
  atPlace,
  byName,
  categoryIn,
  descriptionOf,
  localDate,
  participantIn,
  yearMonth,
} from '@lek/domain';
import type { Family, Versioned } from '@lek/domain';
import { numbersByName } from '@lek/formats/document';
import { z } from 'zod';
import type { AnyField, FieldType, FieldValues } from '../books/fields.ts';
import { added } from '../books/repository.ts';
import type { Section } from '../books/section.ts';
import { cast, type SimpleRepository } from '../books/simple-records.ts';
import type { Table } from '../store/index.ts';
import { Names } from './names.ts';

interface Spelling<Value> {
  readonly schema: z.ZodType;
  write(value: Value, family: Family): unknown;
  read(written: unknown, names: Names): Value;
}

function spelling<Written, Value>(
  schema: z.ZodType<Written>,
  read: (written: Written, names: Names) => Value,
  write: (value: Value, family: Family) => unknown = (value) => value,
): Spelling<Value> {
  return { schema, write, read };
}

const SPELLINGS: { readonly [Type in FieldType]: Spelling<FieldValues[Type]> } = {
  text: spelling(z.string(), descriptionOf),
  number: spelling(z.int(), (number) => number),
  flag: spelling(
    z.boolean().optional(),
    (flag) => flag ?? false,
    (flag) => flag || undefined,
  ),
  amount: spelling(z.number(), amountOf),
  date: spelling(z.string(), (text) => localDate(text.trim())),
  month: spelling(z.string(), (text) => yearMonth(text.trim())),
  weights: spelling(numbersByName, (numbers, names) => names.weights(numbers), byName),
  participant: spelling(
    z.string(),
    (name, names) => names.participant(name).id,
    (id, family) => participantIn(family, id).name,
  ),
  account: spelling(
    z.string(),
    (name, names) => names.account(name).id,
    (id, family) => accountIn(family, id).name,
  ),
  category: spelling(
    z.string(),
    (name, names) => names.category(name).id,
    (id, family) => categoryIn(family, id).name,
  ),
};

/** The section that follows from a kind's declaration, if that has a `list`. A field `categoryId` is written `category`. */
export function declaredSection(repository: object): Section[] {
  const { declaration, kind, find } = cast<Partial<SimpleRepository<Versioned, Table>>>(repository);
  const list = declaration?.list;
  if (!list || !kind || !find) return [];
  const fields = Object.entries(cast<Record<string, AnyField>>(declaration.fields)).map(
    ([name, { type, nullable }]) => {
      if (!type) throw new Error(`The list "${list.name}" needs a section of its own, since "${name}" has no type.`);
      const own: Spelling<unknown> = SPELLINGS[type];
      return { ...own, name, nullable, key: name.replace(/Id$/, '') };
    },
  );
  const shape = fields.map(({ key, schema, nullable }) => [
    key,
    nullable ? { omitted: schema.nullish(), written: schema.nullable() }[nullable] : schema,
  ]);
  const schema = z.strictObject(Object.fromEntries(shape));

  function toRecord(kept: Versioned, family: Family): object {
    const entries = fields.map(({ name, key, nullable, write }) => {
      const value: unknown = Reflect.get(kept, name);
      return [key, value !== null ? write(value, family) : nullable === 'written' ? null : undefined];
    });
    return Object.fromEntries(entries.filter(([, written]) => written !== undefined));
  }

  function fromRecord(record: Record<string, unknown>, names: Names): object {
    const entries = fields.map(({ name, key, nullable, read }) => {
      const isNull = nullable === 'omitted' ? (record[key] ?? '') === '' : record[key] === null;
      return [name, isNull ? null : read(record[key], names)];
    });
    return Object.fromEntries(entries);
  }

  const section: Section = {
    name: list.name,

    async *export(books) {
      const family = await books.family();
      yield (await find(books)).map((kept) => toRecord(kept, family));
    },

    async import({ writing, document }) {
      if (document.count(list.name) === 0) return;
      const names = new Names(await writing.family());
      const [stored, seen] = [new Set((await find(writing)).map(list.keyOf)), new Set<string>()];
      const fresh = (await document.all(list.name, schema, list.max)).flatMap(({ record, place }) =>
        atPlace(place, () => {
          const kept = { id: writing.newId(), version: 1, ...fromRecord(record, names) };
          const key = list.keyOf(kept);
          if (seen.has(key) && list.twice) throw list.twice(kept);
          seen.add(key);
          return stored.has(key) ? [] : [added(kept)];
        }),
      );
      await writing.apply(kind, cast(fresh));
    },
  };
  return [section];
}
