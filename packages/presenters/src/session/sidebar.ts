import { sum, type Account, type AccountKind, type Money } from '@lek/domain';
import type { SessionState } from './session.ts';
import { shareOf } from './shares.ts';

export interface AccountGroup {
  readonly kind: AccountKind;
  readonly total: Money;
  readonly accounts: readonly { readonly account: Account; readonly balance: Money }[];
}

/** An archived account stays for as long as it holds money, or the totals would not add up. */
export function accountGroups({ family, balances, personId }: SessionState): AccountGroup[] {
  const held = new Map(balances.accounts.map((line) => [line.id, line.by]));
  const rows = family.accounts
    .map((account) => ({ account, balance: shareOf(held.get(account.id) ?? {}, personId) }))
    .filter(
      ({ account, balance }) => balance !== 0 || (!account.archived && (personId === null || account.owners[personId])),
    );
  return (['asset', 'liability'] as const)
    .map((kind) => ({ kind, accounts: rows.filter(({ account }) => account.kind === kind) }))
    .filter(({ accounts }) => accounts.length > 0)
    .map((group) => ({ ...group, total: sum(group.accounts.map(({ balance }) => balance)) }));
}
