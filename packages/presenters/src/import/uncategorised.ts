import { isUncategorised, type Category } from '@lek/domain';
import type { Address } from '../address/address.ts';
import { paramsOf } from '../address/criteria-params.ts';
import { createQuery, type Query } from '../loading/query.ts';
import type { Session } from '../session/session.ts';
import { UNPOSTED } from '../transactions/transactions.ts';

export interface Uncategorised {
  readonly category: Category;
  readonly count: number;
  /** Items, showing just these. */
  readonly to: Address;
}

/** The imported rows that still wait for a category. Posted ones can no longer be given one. */
export function createUncategorisedQuery(session: Session): Query<readonly Uncategorised[]> {
  return createQuery(session, {
    kinds: ['transaction', 'post'],
    input: () => session.state.getState().family.categories.filter(isUncategorised),
    async load(categories, options) {
      const found = categories.map(async (category) => {
        const criteria = { ...UNPOSTED, categoryId: category.id };
        const { count } = await session.ledger.transactions.count({ criteria }, options);
        return { category, count, to: { screen: 'items', params: { ...paramsOf(criteria), order: 'newest' } } };
      });
      return (await Promise.all(found)).filter(({ count }) => count > 0);
    },
  });
}
