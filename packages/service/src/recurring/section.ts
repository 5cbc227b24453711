import {
  accountIn,
  atPlace,
  byName,
  categoryIn,
  compareText,
  keyOf,
  liesAhead,
  localDate,
  MAX_SERIES,
  refusal,
  refuseArchived,
  templateOf,
} from '@lek/domain';
import type { DatedTemplate, Exception, Family, LocalDate, Series, Template } from '@lek/domain';
import { seriesRecord, type SeriesRecord, type TransactionRecord } from '@lek/formats/document';
import { added } from '../books/repository.ts';
import { Names } from '../document/names.ts';
import type { Merge, Section } from '../books/section.ts';
import { ContentKeys, detailsRecord, draftOf } from '../document/transaction-records.ts';
import { checkSeries, seriesRepository } from './repository.ts';
import { shortKey } from './save.ts';

function templateRecord(template: Template, family: Family): SeriesRecord['transaction'] {
  const { movements, items } = template;
  return {
    ...detailsRecord(template, family),
    movements: movements.map(({ accountId, amount, weights }) => ({
      account: accountIn(family, accountId).name,
      amount,
      ...(weights && { weights: byName(weights, family) }),
    })),
    items: items.map((item) => ({
      ...(item.description !== '' && { description: item.description }),
      category: categoryIn(family, item.categoryId).name,
      amount: item.amount,
      split: byName(item.split, family),
    })),
  };
}

function toRecord(series: Series, family: Family): SeriesRecord {
  const { key, start, every, unit, end, automatic, doneThrough, exceptions } = series;
  const skipped = exceptions.flatMap(({ scheduled, instead }) => (instead ? [] : [scheduled]));
  const changed = exceptions.flatMap(({ scheduled, instead }) =>
    instead ? [{ scheduled, transaction: { date: instead.date, ...templateRecord(instead, family) } }] : [],
  );
  return {
    key,
    start,
    every,
    unit,
    ...(end && { end }),
    ...(automatic && { automatic }),
    transaction: templateRecord(series.template, family),
    ...(doneThrough && { doneThrough }),
    ...(skipped.length > 0 && { skipped }),
    ...(changed.length > 0 && { changed }),
  };
}

function dateAt(field: string, text: string): LocalDate {
  return atPlace(field, () => localDate(text.trim()));
}

function datedTemplate(record: TransactionRecord, names: Names, { owners }: Merge): DatedTemplate {
  const draft = atPlace('transaction', () => draftOf(record, names, owners));
  const template = templateOf(draft, names.family);
  // Weights that the document spells out are kept even where they repeat the owners, or the ledger would not be rebuilt exactly.
  const movements = template.movements.map((movement, index) =>
    record.movements[index]?.weights ? { ...movement, weights: draft.movements[index]?.weights } : movement,
  );
  return { ...template, movements, date: draft.date };
}

function fromRecord(record: SeriesRecord, names: Names, merge: Merge, contentKeys: ContentKeys): Omit<Series, 'id'> {
  const { every, unit, automatic = false, skipped = [], changed = [] } = record;
  const first = { ...record.transaction, date: dateAt('start', record.start) };
  const { date: start, ...template } = datedTemplate(first, names, merge);
  const exceptions: Exception[] = [
    ...skipped.map((date) => ({ scheduled: dateAt('skipped', date), instead: null })),
    ...changed.map(({ scheduled, transaction }) => ({
      scheduled: dateAt('changed', scheduled),
      instead: datedTemplate(transaction, names, merge),
    })),
  ];
  const content = { ...template, date: start, description: `${every} ${unit} ${template.description}` };
  return {
    version: 1,
    key: record.key === undefined ? contentKeys.next(first, content) : shortKey(keyOf(record.key)),
    start,
    every,
    unit,
    end: record.end ? dateAt('end', record.end) : null,
    automatic,
    template,
    doneThrough: record.doneThrough ? dateAt('doneThrough', record.doneThrough) : null,
    exceptions: exceptions.toSorted((left, right) => compareText(left.scheduled, right.scheduled)),
  };
}

function checkExceptions(series: Series): void {
  series.exceptions.forEach(({ scheduled }, index) => {
    if (!liesAhead(series, scheduled)) throw refusal('exceptionNotWaiting', { scheduled });
    if (series.exceptions[index - 1]?.scheduled === scheduled) throw refusal('exceptionListedTwice', { scheduled });
  });
}

export const recurringSection: Section = {
  name: 'recurring',

  async *export(books) {
    const family = await books.family();
    yield (await seriesRepository.find(books)).map((series) => toRecord(series, family));
  },

  async import(merge) {
    const { writing, document } = merge;
    const names = new Names(await writing.family());
    const stored = new Set((await seriesRepository.find(writing)).map(({ key }) => key));
    const [seen, contentKeys] = [new Set<string>(), new ContentKeys()];
    const fresh = (await document.all('recurring', seriesRecord, MAX_SERIES)).flatMap(({ record, place }) =>
      atPlace(
        () => `${place()} ("${record.transaction.description.slice(0, 80)}")`,
        (): Series[] => {
          const read = fromRecord(record, names, merge, contentKeys);
          if (seen.has(read.key)) throw refusal('seriesKeyRepeated', { key: read.key });
          seen.add(read.key);
          if (stored.has(read.key)) return [];
          const series: Series = { ...read, id: writing.newId() };
          checkSeries(series, names.family);
          checkExceptions(series);
          // One with a key comes from a ledger, where something that it uses may have been archived since.
          if (record.key === undefined) refuseArchived(series.template, names.family);
          return [series];
        },
      ),
    );
    await writing.apply('series', fresh.map(added));
  },
};
