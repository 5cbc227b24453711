import {
  checkSchedule,
  checkTemplate,
  idOf,
  INTERVAL_UNITS,
  invalid,
  localDate,
  MAX_EXCEPTIONS,
  MAX_SERIES,
  namedIn,
  seriesLabel,
} from '@lek/domain';
import type { DatedTemplate, Family, Series } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { additions, conflict, outcomes, type Repository } from '../books/repository.ts';
import { idAndVersion, storeSimply, type SimpleTable } from '../books/simple-records.ts';
import { oneOf } from '../books/stored-values.ts';
import type { Where } from '../store/index.ts';

export async function findSeries(books: Books, where: Where<'series'> = {}): Promise<Series[]> {
  return (await books.store.rows('series', { where, orderBy: [{ id: 'asc' }] })).map((row) => ({
    id: idOf(row.id),
    version: row.version,
    key: row.key,
    start: localDate(row.startDate),
    every: row.every,
    unit: oneOf(INTERVAL_UNITS, row.unit),
    end: row.endDate === null ? null : localDate(row.endDate),
    automatic: row.automatic,
    template: JSON.parse(row.template),
    doneThrough: row.doneThrough === null ? null : localDate(row.doneThrough),
    exceptions: JSON.parse(row.exceptions),
  }));
}

function templatesOf({ template, start, exceptions }: Series): DatedTemplate[] {
  return [{ ...template, date: start }, ...exceptions.flatMap(({ instead }) => instead ?? [])];
}

export function checkSeries(series: Series, family: Family): void {
  checkSchedule(series);
  if (series.exceptions.length > MAX_EXCEPTIONS) {
    throw invalid(`a series may have at most ${MAX_EXCEPTIONS} skipped or changed occurrences ahead`);
  }
  for (const template of templatesOf(series)) checkTemplate(template, family);
}

const table: SimpleTable<Series, 'series'> = {
  kind: 'series',
  label: seriesLabel,
  table: 'series',
  toRow: ({ start, end, template, exceptions, ...rest }) => ({
    ...rest,
    startDate: start,
    endDate: end,
    template: JSON.stringify(template),
    exceptions: JSON.stringify(exceptions),
  }),
  match: idAndVersion,
};

export const seriesRepository: Repository<Series> = {
  kind: table.kind,
  label: table.label,
  load: (books, ids) => findSeries(books, { id: { in: ids } }),

  async store(writing, changes) {
    const family = await writing.family();
    for (const series of outcomes(changes)) checkSeries(series, family);
    const fresh = additions(changes);
    if (fresh.length > 0) {
      const keys = new Set((await writing.store.rows('series')).map(({ key }) => key));
      const repeated = fresh.find(({ key }) => keys.has(key));
      if (repeated) throw conflict(table, repeated);
      if (keys.size + fresh.length > MAX_SERIES) {
        throw invalid(`a ledger may have at most ${MAX_SERIES} recurring transactions`);
      }
    }
    await storeSimply(writing.store, table, changes);
  },

  async findUse(books, kind, ids) {
    if (kind !== 'participant' && kind !== 'account' && kind !== 'category') return undefined;
    for (const series of await findSeries(books)) {
      const named = templatesOf(series).flatMap((template): number[] => namedIn(template)[kind]);
      const id = named.find((used) => ids.includes(used));
      if (id) return { id, reason: `${seriesLabel(series)} refers to it` };
    }
    return undefined;
  },
};
