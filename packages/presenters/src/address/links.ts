import type { AccountId, CategoryId, Criteria, TransactionId } from '@lek/domain';
import { withParams, type Address } from './address.ts';
import { paramsOf } from './criteria-params.ts';

/** The addresses that screens link to. */
export const links = {
  /** The rows behind a total. */
  transactions: (criteria: Criteria): Address => ({ screen: 'transactions', params: paramsOf(criteria) }),
  /** Every transaction, with the caret in the search box. */
  search: (text: string): Address => ({ screen: 'transactions', params: { ...paramsOf({ text }), focus: 'search' } }),
  summary: (criteria: Criteria): Address => ({ screen: 'summary', params: paramsOf(criteria) }),
  account: (id: AccountId, criteria?: Criteria): Address => ({
    screen: 'account',
    id,
    params: criteria && paramsOf(criteria),
  }),
  category: (id: CategoryId, criteria?: Criteria): Address => ({
    screen: 'category',
    id,
    params: criteria && paramsOf(criteria),
  }),
  newTransaction: (accountId?: number): Address => ({ screen: 'new', params: { account: accountId?.toString() } }),
  duplicate: (id: TransactionId): Address => ({ screen: 'new', params: { copy: String(id) } }),
  /** The editor, laid over the screen that the user is on. */
  edit: (id: TransactionId, over: Address): Address => withParams(over, { edit: String(id) }),
};
