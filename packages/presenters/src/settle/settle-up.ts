import type { PlannedPayment } from '@lek/contract';
import { minus, participantsIn, type Account, type LocalDate, type PaymentRoute } from '@lek/domain';
import { createStore } from 'zustand/vanilla';
import { createSubmission, type Submission } from '../forms/submission.ts';
import { createQuery, type Query } from '../loading/query.ts';
import { stopAll, type Presenter, type Readable } from '../presenter.ts';
import { keepOnToday } from '../session/new-day.ts';
import { FAMILY_KINDS, type Session } from '../session/session.ts';
import { nameIn } from '../session/shares.ts';

export interface OfferedRoute extends PaymentRoute {
  readonly id: string;
  /** "From Father's checking to Joint wallet" */
  readonly label: string;
  /** Why more must move than is owed, where an account is shared. */
  readonly explanation: string | undefined;
}

export interface OfferedPayment extends Omit<PlannedPayment, 'routes'> {
  readonly id: string;
  /** "Father pays Mother" */
  readonly label: string;
  /** A second click sends the same key, and so records nothing. */
  readonly key: string;
  readonly routes: readonly OfferedRoute[];
}

export interface SettleUpState {
  readonly dateText: string;
  readonly dateProblem?: string;
  readonly chosenRoutes: Readonly<Record<string, string>>;
}

export interface SettleUpPresenter extends Presenter {
  readonly state: Readable<SettleUpState>;
  readonly payments: Query<readonly OfferedPayment[]>;
  readonly recording: Submission;
  setDate(text: string): void;
  chooseRoute(payment: OfferedPayment, routeId: string): void;
  record(payment: OfferedPayment): Promise<void>;
}

export function chosenRoute(payment: OfferedPayment, { chosenRoutes }: SettleUpState): OfferedRoute | undefined {
  return payment.routes.find(({ id }) => id === chosenRoutes[payment.id]) ?? payment.routes[0];
}

function offerRoute(route: PaymentRoute, { amount }: PlannedPayment, { state, format }: Session): OfferedRoute {
  const { accounts } = state.getState().family;
  const { fromAccountId, toAccountId, amountMoved } = route;
  const isShared = ({ id, owners }: Account): boolean =>
    (id === fromAccountId || id === toAccountId) && participantsIn(owners).length > 1;
  const shared = accounts.filter(isShared).map(({ name }) => name);
  const explanation =
    `${shared.join(' and ')} ${shared.length > 1 ? 'are' : 'is'} shared, so moving ${format.amount(amountMoved)} ` +
    `clears ${format.amount(amount)}. The other ${format.amount(minus(amountMoved, amount))} does not change hands.`;
  return {
    ...route,
    id: `${fromAccountId}-${toAccountId}`,
    label: `From ${nameIn(accounts, fromAccountId)} to ${nameIn(accounts, toAccountId)}`,
    explanation: amountMoved === amount ? undefined : explanation,
  };
}

export function createSettleUpPresenter(session: Session): SettleUpPresenter {
  const { ledger, typing, format } = session;
  const state = createStore<SettleUpState>(() => ({ dateText: typing.dateText(session.today()), chosenRoutes: {} }));
  const recording = createSubmission();
  const typedDate = (): LocalDate | undefined => typing.date(state.getState().dateText).value;

  function offer(payment: PlannedPayment): OfferedPayment {
    const people = session.state.getState().family.participants;
    return {
      ...payment,
      id: `${payment.fromId}-${payment.toId}`,
      label: `${nameIn(people, payment.fromId)} pays ${nameIn(people, payment.toId)}`,
      key: session.environment.newKey(),
      routes: payment.routes.map((route) => offerRoute(route, payment, session)),
    };
  }

  const payments = createQuery(session, {
    kinds: ['transaction', ...FAMILY_KINDS],
    follows: [state],
    input: () => ({ date: typedDate() ?? session.today(), personId: session.state.getState().personId }),
    load: async ({ date, personId }, options): Promise<readonly OfferedPayment[]> =>
      (await ledger.settle.plan({ date }, options))
        .filter(({ fromId, toId }) => personId === null || personId === fromId || personId === toId)
        .map(offer),
  });

  return {
    state,
    payments,
    recording,
    start: () =>
      stopAll(
        keepOnToday(
          session,
          () => state.getState().dateText,
          (dateText) => state.setState({ dateText }),
        ),
        payments.start(),
      ),
    setDate: (dateText) => state.setState({ dateText, dateProblem: undefined }),
    chooseRoute: (payment, routeId) =>
      state.setState(({ chosenRoutes }) => ({ chosenRoutes: { ...chosenRoutes, [payment.id]: routeId } })),
    async record(payment) {
      const route = chosenRoute(payment, state.getState());
      const { value: date, problem = 'Give the day of the payment' } = typing.date(state.getState().dateText);
      if (!date) return state.setState({ dateProblem: problem });
      if (!route) return;
      const { fromId, toId, amount, key } = payment;
      const { fromAccountId, toAccountId } = route;
      await recording.run(async () => {
        await session.write(
          `Recorded: ${payment.label} ${format.amount(amount)}`,
          ledger.settle.record({ fromId, toId, amount, fromAccountId, toAccountId, key, date }),
        );
        await payments.reload();
      });
    },
  };
}
