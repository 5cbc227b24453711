import { isLocalDate, isMoney, type AccountId, type LocalDate, type Money } from '@lek/domain';
import type { Address, Params } from '../address/address.ts';

/** The balance has the ledger's sign: what is owed on a card is negative. */
export interface Statement {
  readonly through?: LocalDate;
  readonly balance?: Money;
}

/** With no statement, the parameters that close the reconcile panel. */
export function statementParams(statement: Statement | undefined): Params {
  return { reconcile: statement && 'yes', through: statement?.through, balance: statement?.balance?.toString() };
}

export function statementFrom({ reconcile, through = '', balance }: Params = {}): Statement | undefined {
  if (!reconcile) return undefined;
  const amount = Number(balance || NaN);
  return { through: isLocalDate(through) ? through : undefined, balance: isMoney(amount) ? amount : undefined };
}

/** An account with its reconcile panel open, and filled in as far as the statement is known. */
export function reconcileLink(id: AccountId, statement: Statement = {}): Address {
  return { screen: 'account', id, params: statementParams(statement) };
}
