import { isBounds, isList, type TransactionFilter } from '@lek/service/store';
import { raw, type Dictionary, type EntitySchema } from '@mikro-orm/core';
import type { EntityManager } from '@mikro-orm/sql';
import { Item, Movement } from './mapping.ts';

function withoutUndefined(entries: [string, unknown][]): Dictionary {
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function operatorFor(condition: unknown): unknown {
  if (isList(condition)) return { $in: condition.in };
  if (!isBounds(condition)) return condition;
  if (condition.gte === undefined && condition.lte === undefined) return undefined;
  return withoutUndefined([
    ['$gte', condition.gte],
    ['$lte', condition.lte],
  ]);
}

/** MikroORM reads an undefined as IS NULL, so those are left out. */
export function whereOf(where: object): Dictionary {
  return withoutUndefined(Object.entries(where).map(([column, condition]) => [column, operatorFor(condition)]));
}

// #region criteria
/** The condition for a query in which transactions have the alias `t`. */
export function matching(em: EntityManager, filter: TransactionFilter): Dictionary {
  const { among, ids, dates, sizes, posts, participantId, account, categoryId, text } = filter;
  // Not `$some`, whose subquery is not tied to the outer row, and so reads every child to find a page of parents.
  const has = (entity: EntitySchema, where: Dictionary): Dictionary => {
    const lines = em
      .createQueryBuilder<Dictionary, 'line'>(entity, 'line')
      .select(raw('1'))
      .where({ transactionId: raw('t.id'), ...where });
    return { [raw(`exists (${lines.getQuery()})`, [...lines.getParams()])]: [] };
  };

  const parts = [whereOf({ id: ids, date: dates, size: sizes })];
  if (among) parts.push({ id: { $in: among } });
  if (text !== undefined) parts.push({ searchText: { $like: `%${text}%` } });
  if (posts) {
    const unposted = posts.unposted ? [{ postId: null }] : [];
    const posted = posts.ids ? [whereOf({ postId: { ...posts.ids, gte: posts.ids.gte ?? 0 } })] : [];
    parts.push({ $or: [...unposted, ...posted] });
  }
  if (participantId !== undefined) {
    parts.push({
      $or: [
        { byId: participantId },
        has(Movement, { shares: { participantId } }),
        has(Item, { allocations: { participantId } }),
      ],
    });
  }
  if (account)
    parts.push(has(Movement, whereOf({ accountId: account.id, tick: account.ticks && { in: account.ticks } })));
  if (categoryId !== undefined) parts.push(has(Item, { categoryId }));
  return { $and: parts };
}
// #endregion
