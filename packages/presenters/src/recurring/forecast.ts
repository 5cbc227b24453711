import { addDays, type Account, type LocalDate, type Money } from '@lek/domain';
import { createQuery, type Query } from '../loading/query.ts';
import { FAMILY_KINDS, type Session } from '../session/session.ts';

export const FORECAST_DAYS = 90;

export interface AccountForecast {
  readonly account: Account;
  /** One for each of the forecast's dates. */
  readonly balances: readonly Money[];
  /** Where an asset first goes below zero. A liability lives there. */
  readonly shortfall: { readonly date: LocalDate; readonly balance: Money } | null;
}

export interface Forecast {
  readonly dates: readonly LocalDate[];
  readonly accounts: readonly AccountForecast[];
}

export function createForecast(session: Session): Query<Forecast> {
  return createQuery(session, {
    kinds: ['series', 'transaction', ...FAMILY_KINDS],
    input: () => ({ today: session.today(), participantId: session.state.getState().personId }),
    async load(input, options) {
      const lines = await session.ledger.recurring.forecast({ ...input, days: FORECAST_DAYS }, options);
      const accounts = session.state.getState().family.accounts.flatMap((account): AccountForecast[] => {
        const balances = lines.find(({ accountId }) => accountId === account.id)?.balances;
        if (!balances) return [];
        const day = account.kind === 'asset' ? balances.findIndex((balance) => balance < 0) : -1;
        const balance = balances[day];
        return [
          { account, balances, shortfall: balance === undefined ? null : { date: addDays(input.today, day), balance } },
        ];
      });
      return { dates: Array.from({ length: FORECAST_DAYS + 1 }, (_, day) => addDays(input.today, day)), accounts };
    },
  });
}
