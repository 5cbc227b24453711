import { minus, negate, ZERO, type Account, type AccountId, type AccountKind, type Money } from '@lek/domain';
import { createStore } from 'zustand/vanilla';
import { createSubmission, type Submission } from '../forms/submission.ts';
import { createQuery, type Query } from '../loading/query.ts';
import { stopAll, type Presenter, type Readable } from '../presenter.ts';
import type { Session } from '../session/session.ts';
import { nameIn } from '../session/shares.ts';
import { createImportedStatementQuery } from './imported-statement.ts';
import { statementFrom, statementParams, type Statement } from './statement-params.ts';

export interface StatementForm {
  readonly date: string;
  readonly balance: string;
}

/** Both figures are signed as the statement prints them. */
export interface Tally {
  readonly ticked: Money;
  /** Unknown until the statement's balance is. */
  readonly difference: Money | undefined;
}

export interface ReconcilePresenter extends Presenter {
  readonly form: Readable<StatementForm>;
  /** The reconciled and ticked movements up to the statement's date. Null while there is no date. */
  readonly cleared: Query<Money | null>;
  readonly finishing: Submission;
  tally(form: StatementForm, cleared: Money | null | undefined): Tally | undefined;
  type(fields: Partial<StatementForm>): void;
  /** Records whatever difference is shown as an adjustment. */
  finish(): Promise<void>;
  close(): void;
}

/** People and banks say "500 owed" where the ledger says −500. This turns either into the other. */
export function asSpoken(amount: Money, kind: AccountKind | undefined): Money {
  return kind === 'liability' ? negate(amount) : amount;
}

export function createReconcilePresenter(session: Session, accountId: AccountId): ReconcilePresenter {
  const { ledger, navigation, typing } = session;
  const accounts = (): readonly Account[] => session.state.getState().family.accounts;
  const turned = (amount: Money): Money => asSpoken(amount, accounts().find(({ id }) => id === accountId)?.kind);
  const given = statementFrom(navigation.address().params) ?? {};
  const formOf = ({ through, balance }: Statement): StatementForm => ({
    date: through ? typing.dateText(through) : '',
    balance: balance === undefined ? '' : typing.amountText(turned(balance)),
  });
  const form = createStore<StatementForm>(() => formOf(given));
  const imported = createImportedStatementQuery(session, accountId);
  const finishing = createSubmission();

  function read(typed: StatementForm): Statement {
    const balance = typing.amount(typed.balance).value;
    return { through: typing.date(typed.date).value, balance: balance === undefined ? undefined : turned(balance) };
  }

  const cleared = createQuery(session, {
    kinds: ['transaction'],
    follows: [form],
    input: () => read(form.getState()).through,
    load: async (through, options) =>
      through ? (await ledger.accounts.cleared({ accountId, through }, options)).balance : null,
  });
  const close = (): void => navigation.setParams(statementParams(undefined));

  function type(fields: Partial<StatementForm>): void {
    form.setState(fields);
    finishing.clear();
    navigation.setParams(statementParams(read(form.getState())));
  }

  function fillFromImport(): void {
    const { data } = imported.state.getState();
    if (data && given.balance === undefined && form.getState() === form.getInitialState()) type(formOf(data));
  }

  return {
    form,
    cleared,
    finishing,
    close,
    start: () => stopAll(cleared.start(), imported.state.subscribe(fillFromImport), imported.start()),
    tally(typed, sum) {
      if (sum === null || sum === undefined) return undefined;
      const { balance } = read(typed);
      return { ticked: turned(sum), difference: balance === undefined ? undefined : turned(minus(balance, sum)) };
    },
    type,
    async finish() {
      const { through, balance } = read(form.getState());
      if (!through || balance === undefined) return;
      const adjustment = minus(balance, cleared.state.getState().data ?? ZERO);
      const label = `Reconciled ${nameIn(accounts(), accountId)} up to ${session.format.date(through)}`;
      const done = await finishing.run(() =>
        session.write(label, ledger.accounts.reconcile({ accountId, through, balance, adjustment })),
      );
      if (done) close();
      else await cleared.reload();
    },
  };
}
