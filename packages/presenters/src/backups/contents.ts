import type { BackupContents, Restored } from '@lek/contract';
import { isCurrency, isMoney } from '@lek/domain';
import { createFormat } from '../forms/format.ts';

/** What a backup holds, in words and in its own currency. */
export interface ContentsShown {
  readonly transactions: string;
  readonly lastChange: string;
  readonly balances: readonly { readonly name: string; readonly amount: string }[];
}

export function showContents(contents: BackupContents | null, locale: string): ContentsShown | null {
  if (!contents || !isCurrency(contents.currency)) return null;
  const { transactions, lastChange, balances } = contents;
  const format = createFormat(locale, contents.currency);
  return {
    transactions: format.count(transactions, 'transaction'),
    lastChange: lastChange ? `${lastChange.label}, ${format.instant(lastChange.atMs)}` : 'None',
    balances: balances.map(({ name, amount }) => ({ name, amount: isMoney(amount) ? format.currency(amount) : '?' })),
  };
}

/** What must not go unnoticed about a restore, if anything. */
export function restoreWarning({ usersBack }: Restored): string | null {
  if (!usersBack) return null;
  return `These users came with the backup, and can sign in with the passwords they had then: ${usersBack.join(', ')}`;
}
