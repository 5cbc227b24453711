import type { TestingContents } from '@lek/contract';
import { createFormat } from '../forms/format.ts';
import { sentence } from '../forms/problems.ts';

/** What the user is asked before the testing database is emptied. */
export interface ResetQuestion {
  readonly lead: string;
  readonly losses: readonly string[];
  readonly lastChange: string | null;
  /** What is not deleted. */
  readonly kept: string;
  /** Of the contents that these words describe. */
  readonly fingerprint: string;
}

export function resetQuestionOf(
  { holds, problem, fingerprint }: TestingContents,
  locale: string,
  signIns: 'lost' | 'kept' = 'lost',
): ResetQuestion {
  const kept =
    signIns === 'kept'
      ? 'Its users are kept, and stay signed in. No real ledger is touched.'
      : 'Your real ledgers are not touched.';
  if (!holds) {
    const lead = problem
      ? `LEK cannot tell what would be deleted. ${sentence(problem)}.`
      : 'It holds no ledger, so nothing would be deleted.';
    return { lead, losses: [], lastChange: null, kept, fingerprint };
  }
  const { count, instant } = createFormat(locale, holds.currency);
  const { people, accounts, transactions, users, lastChange } = holds;
  const losses = [
    transactions > 0 && count(transactions, 'transaction'),
    accounts > 0 && count(accounts, 'account'),
    people.length > 0 && `${count(people.length, 'person', 'people')}: ${people.join(', ')}`,
    signIns === 'lost' && users > 0 && `${count(users, 'user')} who can sign in`,
  ].filter((loss) => loss !== false);
  return {
    lead:
      losses.length > 0
        ? 'This deletes its whole ledger, and cannot be undone:'
        : 'This deletes its ledger, which has no people, accounts or transactions.',
    losses,
    lastChange: lastChange && `Last change, ${instant(lastChange.atMs)}: ${lastChange.label}`,
    kept,
    fingerprint,
  };
}
