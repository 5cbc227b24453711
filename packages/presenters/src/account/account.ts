import { MAX_PAGE, MAX_TICKS, type Cursor, type Inputs, type Outputs, type RegisterRow } from '@lek/contract';
import { addDays, datesOf, newQueue, participantsIn, partOf, type Tick, type Transaction } from '@lek/domain';
import type { Account, AccountId, Criteria, Family, Money, Movement, MovementId, ParticipantId } from '@lek/domain';
import { createStore } from 'zustand/vanilla';
import type { Loading } from '../forms/problems.ts';
import { createPager, type Pager } from '../loading/pager.ts';
import { stopAll, type Presenter, type Readable } from '../presenter.ts';
import type { Session, SessionState } from '../session/session.ts';
import { nameIn, shareOf } from '../session/shares.ts';
import { statementFrom, statementParams } from './statement-params.ts';

export interface RegisterLine extends RegisterRow {
  readonly tick: Tick;
}

/** Ticks that are on their way to the ledger, shown ahead of its answer. */
export type TicksInFlight = ReadonlyMap<MovementId, Tick>;

export interface AccountPresenter extends Presenter {
  /** A row is a transaction's movements in this account: nearly always one. */
  readonly register: Pager<readonly RegisterLine[]>;
  readonly inFlight: Readable<TicksInFlight>;
  setTicked(line: RegisterLine, ticked: boolean): Promise<void>;
  /** Every row that the list holds, in view or not. Reconciled ones stay as they are. */
  setAllTicked(ticked: boolean): Promise<void>;
  startReconciling(): void;
}

export interface AccountHeading {
  readonly account: Account;
  readonly balance: Money;
  readonly holders: readonly { readonly id: ParticipantId; readonly amount: Money }[];
}

export function accountHeading(state: SessionState, accountId: number | undefined): AccountHeading | undefined {
  const account = state.family.accounts.find(({ id }) => id === accountId);
  if (!account) return undefined;
  const held = state.balances.accounts.find(({ id }) => id === accountId)?.by ?? {};
  const holders = participantsIn({ ...account.owners, ...held }).map((id) => ({ id, amount: partOf(held, id) }));
  return { account, holders, balance: shareOf(held, state.personId) };
}

/** What a movement was for: the transaction's categories, or the accounts at the other end of a transfer. */
export function purposeOf({ transaction, movementId }: RegisterRow, family: Family): string {
  const own = movementIn(transaction, movementId);
  const categories = transaction.items.map(({ categoryId }) => nameIn(family.categories, categoryId));
  const others = transaction.movements
    .filter(({ accountId, amount }) => accountId !== own?.accountId && amount * (own?.amount ?? 0) < 0)
    .map(({ accountId, amount }) => `${amount > 0 ? 'To' : 'From'} ${nameIn(family.accounts, accountId)}`);
  return [...new Set([...others, ...categories])].join(', ');
}

function movementIn({ movements }: Transaction, movementId: MovementId): Movement | undefined {
  return movements.find(({ id }) => id === movementId);
}

function lineOf(row: RegisterRow): RegisterLine {
  return { ...row, tick: movementIn(row.transaction, row.movementId)?.tick ?? 'open' };
}

export function createAccountPresenter(session: Session, accountId: AccountId): AccountPresenter {
  const { ledger, navigation, notices } = session;
  const inFlight = createStore<TicksInFlight>(() => new Map());
  // In order, so that a quick tick and untick end unticked.
  const queue = newQueue();
  let waiting = 0;

  function selection(): Inputs['accounts']['register'] {
    const criteria: Criteria = { ...navigation.criteria(), accountId: undefined };
    const statement = statementFrom(navigation.address().params);
    if (!statement) return { accountId, criteria, participantId: session.state.getState().personId ?? undefined };
    // A statement knows nothing of shares, or of what came after it.
    const dates = datesOf({ dates: datesOf(criteria), before: statement.through && addDays(statement.through, 1) });
    return { accountId, criteria: { ...criteria, dates }, unreconciledOnly: true };
  }

  const register = createPager<Inputs['accounts']['register'], readonly RegisterLine[], Cursor>(session, {
    kinds: ['transaction', 'post'],
    input: selection,
    async load(input, page, options) {
      const { rows, next } = await ledger.accounts.register({ ...input, ...page }, options);
      return { rows: [...Map.groupBy(rows.map(lineOf), ({ transaction }) => transaction.id).values()], next };
    },
  });

  function tick(lines: readonly RegisterLine[], ticked: boolean, what: string): Promise<unknown> {
    const movements = lines.map(({ transaction, movementId }) => ({ transactionId: transaction.id, id: movementId }));
    return session.write(`${ticked ? 'Ticked' : 'Unticked'} ${what}`, ledger.accounts.tick({ movements, ticked }));
  }

  async function tickAll(ticked: boolean): Promise<void> {
    const input = { ...selection(), unreconciledOnly: true, limit: MAX_PAGE };
    const lines: RegisterLine[] = [];
    for (let after: Cursor | null | undefined; after !== null;) {
      const { rows, next }: Outputs['accounts']['register'] = await ledger.accounts.register({ ...input, after });
      lines.push(...rows.map(lineOf).filter((line) => line.tick === (ticked ? 'open' : 'ticked')));
      after = next;
    }
    while (lines.length > 0) {
      const batch = lines.splice(0, MAX_TICKS);
      await tick(batch, ticked, session.format.count(batch.length, 'row'));
    }
  }

  function inTurn(work: () => Promise<unknown>): Promise<void> {
    waiting += 1;
    return queue(async () => {
      await work().catch(notices.complain);
      if ((waiting -= 1) === 0) await register.reload();
    });
  }

  function landTicks({ busy }: Loading): void {
    if (!busy && waiting === 0 && inFlight.getState().size > 0) inFlight.setState(new Map(), true);
  }

  return {
    register,
    inFlight,
    start: () => stopAll(register.start(), register.state.subscribe(landTicks)),
    setTicked(line, ticked) {
      inFlight.setState((ticks) => new Map(ticks).set(line.movementId, ticked ? 'ticked' : 'open'), true);
      return inTurn(() => tick([line], ticked, line.transaction.description || 'a row'));
    },
    setAllTicked: (ticked) => inTurn(() => tickAll(ticked)),
    startReconciling: () => navigation.setParams(statementParams({ through: session.today() })),
  };
}
