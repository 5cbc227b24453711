import type { TransactionFilter } from '@lek/service/store';
import type { Prisma } from './mapping.ts';

// #region criteria
/** Prisma leaves out whatever is undefined, so the parts that are absent need no care. */
export function matching(filter: TransactionFilter): Prisma.TransactionWhereInput {
  const { among, ids, dates, sizes, posts, participantId, account, categoryId, text } = filter;
  const parts: Prisma.TransactionWhereInput[] = [
    { id: { ...ids, in: among }, date: dates, size: sizes, searchText: { contains: text } },
  ];
  if (posts) {
    const unposted = posts.unposted ? [{ postId: null }] : [];
    const posted = posts.ids ? [{ postId: { ...posts.ids, not: null } }] : [];
    parts.push({ OR: [...unposted, ...posted] });
  }
  if (participantId !== undefined) {
    parts.push({
      OR: [
        { byId: participantId },
        { movements: { some: { shares: { some: { participantId } } } } },
        { items: { some: { allocations: { some: { participantId } } } } },
      ],
    });
  }
  if (account) parts.push({ movements: { some: { accountId: account.id, tick: { in: account.ticks } } } });
  if (categoryId !== undefined) parts.push({ items: { some: { categoryId } } });
  return { AND: parts };
}
// #endregion

/**
 * Prisma filters through a relation with a LEFT JOIN, which SQLite must then read last. A condition that no missing
 * row can meet lets it join in any order, and so start from the index of dates or posts.
 */
export function joinedTo(filter: TransactionFilter): Prisma.TransactionScalarRelationFilter {
  return { is: { ...matching(filter), version: { gt: 0 } } };
}
