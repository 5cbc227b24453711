import { isBounds, isList, type Bounds, type TransactionFilter } from '@lek/service/store';
import {
  Between,
  Brackets,
  In,
  IsNull,
  LessThanOrEqual,
  Like,
  MoreThanOrEqual,
  type EntitySchema,
  type FindOperator,
  type ObjectLiteral,
  type SelectQueryBuilder,
} from 'typeorm';
import { Allocation, Item, Movement, Share } from './mapping.ts';

function within<Value>({ gte, lte }: Bounds<Value>): FindOperator<Value> | undefined {
  if (gte === undefined) return lte === undefined ? undefined : LessThanOrEqual(lte);
  return lte === undefined ? MoreThanOrEqual(gte) : Between(gte, lte);
}

function operatorFor(condition: unknown): unknown {
  if (condition === null) return IsNull();
  if (isList(condition)) return In(condition.in);
  return isBounds(condition) ? within(condition) : condition;
}

/** A null has to be said as `IsNull`, and a condition that is undefined has to be left out. */
export function whereOf(where: object): ObjectLiteral {
  const operators = Object.entries(where).map(([column, condition]) => [column, operatorFor(condition)] as const);
  return Object.fromEntries(operators.filter(([, operator]) => operator !== undefined));
}

// #region criteria
/** Narrows a query whose main alias is `t`, for transactions. */
export function matching<Entity extends ObjectLiteral>(
  query: SelectQueryBuilder<Entity>,
  { among, ids, dates, sizes, posts, participantId, account, categoryId, text }: TransactionFilter,
): SelectQueryBuilder<Entity> {
  const lines = (entity: EntitySchema): SelectQueryBuilder<ObjectLiteral> =>
    query.subQuery().select('1').from(entity, 'line').where('line.transactionId = t.id');

  query.where(whereOf({ id: ids, date: dates, size: sizes }));
  if (among) query.andWhere({ id: In(among) });
  if (text !== undefined) query.andWhere({ searchText: Like(`%${text}%`) });
  if (posts) {
    query.andWhere(
      new Brackets((either) => {
        if (posts.unposted) either.orWhere({ postId: IsNull() });
        if (posts.ids) either.orWhere({ postId: within({ ...posts.ids, gte: posts.ids.gte ?? 0 }) });
      }),
    );
  }
  if (participantId !== undefined) {
    const shares = lines(Movement).innerJoin(
      Share.options.name,
      's',
      's.movementId = line.id AND s.participantId = :participantId',
    );
    const allocations = lines(Item).innerJoin(
      Allocation.options.name,
      'a',
      'a.itemId = line.id AND a.participantId = :participantId',
    );
    query.andWhere(`(t.byId = :participantId OR EXISTS ${shares.getQuery()} OR EXISTS ${allocations.getQuery()})`, {
      participantId,
    });
  }
  if (account) {
    const movements = lines(Movement).andWhere('line.accountId = :accountId');
    if (account.ticks) movements.andWhere('line.tick IN (:...ticks)');
    query.andWhere(`EXISTS ${movements.getQuery()}`, { accountId: account.id, ticks: account.ticks });
  }
  if (categoryId !== undefined) {
    query.andWhere(`EXISTS ${lines(Item).andWhere('line.categoryId = :categoryId').getQuery()}`, { categoryId });
  }
  return query;
}
// #endregion
