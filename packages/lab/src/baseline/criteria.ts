import type { TransactionFilter } from '@lek/service/store';
import { conditions, joined, list, NOTHING, sql, type Sql } from './sql.ts';

/** The conditions for a query in which transactions have the alias `t`. */
export function matching(filter: TransactionFilter): Sql[] {
  const { among, ids, dates, sizes, posts, participantId, account, categoryId, text } = filter;
  const parts = conditions({ 't.id': ids, 't.date': dates, 't.size': sizes });
  if (among) parts.push(sql`t.id in ${list(among)}`);
  if (text !== undefined) parts.push(sql`t.search_text like ${`%${text}%`}`);
  if (posts) {
    const unposted = posts.unposted ? [sql`t.post_id is null`] : [];
    const posted = posts.ids
      ? [joined(conditions({ 't.postId': { ...posts.ids, gte: posts.ids.gte ?? 0 } }), ' and ')]
      : [];
    parts.push(sql`(${joined([...unposted, ...posted], ' or ')})`);
  }
  if (participantId !== undefined) {
    parts.push(sql`(t.by_id = ${participantId}
      or exists (select 1 from movements m join shares s on s.movement_id = m.id where m.transaction_id = t.id and s.participant_id = ${participantId})
      or exists (select 1 from items i join allocations a on a.item_id = i.id where i.transaction_id = t.id and a.participant_id = ${participantId}))`);
  }
  if (account) {
    const ticked = account.ticks ? sql`and m.tick in ${list(account.ticks)}` : NOTHING;
    parts.push(
      sql`exists (select 1 from movements m where m.transaction_id = t.id and m.account_id = ${account.id} ${ticked})`,
    );
  }
  if (categoryId !== undefined)
    parts.push(sql`exists (select 1 from items i where i.transaction_id = t.id and i.category_id = ${categoryId})`);
  return parts;
}
