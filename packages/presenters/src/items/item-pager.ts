import type { Inputs, ItemRow } from '@lek/contract';
import type { Criteria } from '@lek/domain';
import { createPager, type Pager } from '../loading/pager.ts';
import type { Session } from '../session/session.ts';

export type ItemOrder = NonNullable<Inputs['items']['list']['order']>;

export interface ItemSelection {
  readonly criteria: Criteria;
  readonly order: ItemOrder;
}

/** While one person's share is shown, only the items that they bear a part of. */
export function forShownPerson(criteria: Criteria, { state }: Session): Criteria {
  return { ...criteria, participantId: criteria.participantId ?? state.getState().personId ?? undefined };
}

export function createItemPager(session: Session, selection: () => ItemSelection): Pager<ItemRow> {
  return createPager<ItemSelection, ItemRow, number>(session, {
    kinds: ['transaction', 'post'],
    input: selection,
    async load(input, { after, limit }, options) {
      const { items, next } = await session.ledger.items.list({ ...input, offset: after, limit }, options);
      return { rows: items, next };
    },
  });
}
