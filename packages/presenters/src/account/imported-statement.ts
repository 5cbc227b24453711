import type { AccountId } from '@lek/domain';
import { createQuery, type Query } from '../loading/query.ts';
import type { Session } from '../session/session.ts';
import type { Statement } from './statement-params.ts';

/** The closing balance of the account's latest imported statement, while there are rows up to it left to reconcile. */
export function createImportedStatementQuery(session: Session, accountId: AccountId): Query<Statement | null> {
  const { ledger } = session;
  return createQuery(session, {
    kinds: ['statementImport', 'transaction'],
    input: () => accountId,
    async load(_, options) {
      const { closing } = await ledger.imports.closing({ accountId }, options);
      if (!closing) return null;
      const criteria = { dates: { to: closing.date } };
      const { rows } = await ledger.accounts.register(
        { accountId, criteria, unreconciledOnly: true, limit: 1 },
        options,
      );
      return rows.length > 0 ? { through: closing.date, balance: closing.balance } : null;
    },
  });
}
