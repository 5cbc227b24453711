import type { Credentials, HostClient, HostStatus, NewFamily, User } from '@lek/contract';
import type { Currency } from '@lek/domain';
import { createStore } from 'zustand/vanilla';
import { addressFrom, hashOf } from '../address/address.ts';
import { problemFrom, type Problem } from '../forms/problems.ts';
import type { Presenter, Readable, Stop } from '../presenter.ts';
import type { Environment } from '../session/environment.ts';
import { openSession, type Session } from '../session/session.ts';
import type { Connection } from './connection.ts';

export const START_SCREEN = 'start';
const HOME = hashOf({ screen: '' });
const MAX_STACK_SENT = 10_000;

export type Log = Awaited<ReturnType<HostClient['safety']['log']>>;

export type RootScreen =
  | { readonly name: 'opening' | 'start' | 'sign-in' }
  | { readonly name: 'unreachable'; readonly problem: Problem }
  /** A ledger with nobody in it, as `lek init` leaves it. */
  | { readonly name: 'empty'; readonly currency: Currency }
  | { readonly name: 'ledger' };

export interface RootState {
  readonly view: RootScreen;
  readonly status: HostStatus | null;
  /** Null where nobody signs in. */
  readonly user: User | null;
  /** Whether the screen is on a testing database: this machine's, or the family server's. */
  readonly testing: boolean;
  /** Another window has left the ledger while this one had unsaved typing, which stays until the next refresh. */
  readonly isLeftBehind?: boolean;
  /** For the ledger's window to show, once there is one. */
  readonly warning?: string | null;
}

/** Decides what the window shows: the Start screen, the sign-in form, or a ledger. */
export interface RootPresenter extends Presenter {
  /** For other presenters. Lint keeps views from it. */
  readonly connection: Connection;
  /** False in a family server's page. */
  readonly hasHost: boolean;
  readonly environment: Environment;
  readonly state: Readable<RootState>;
  refresh(): Promise<void>;
  /** Follows a change of ledger that was made elsewhere, as in another tab. */
  noticeChange(): Promise<void>;
  /** Until stopped, such a change is not followed while there is unsaved work. */
  protect(isUnsaved: () => boolean): Stop;
  showStart(): Promise<void>;
  /** Leaves the Start screen for the ledger that is open. */
  enter(): Promise<void>;
  /** Goes on into a ledger that has nobody in it, to import one for example. */
  enterEmpty(): void;
  /** Opens what is at the ledger's place now. */
  reopen(): Promise<void>;
  /** Declines a backup that is on offer. */
  dismissBackups(): Promise<void>;
  leaveWarning(warning: string | null): void;
  signIn(credentials: Credentials): Promise<void>;
  signOut(): Promise<void>;
  openSession(): Promise<Session>;
  /** For a ledger that has nobody in it. */
  setUpFamily(family: NewFamily): Promise<void>;
  /** The system's file dialog, if there is one. */
  fileDialog(to: 'open' | 'save'): (() => Promise<string | null>) | undefined;
  readLog(): Promise<Log | 'unreachable'>;
  /** Sends an unexpected error to the local log. If that fails there is nowhere left to tell. */
  report(error: unknown): void;
}

/** For the presenters of screens that a family server's page does not have. */
export function hostOf({ connection: { host } }: Pick<RootPresenter, 'connection'>): HostClient {
  if (!host) throw new Error('This screen needs the app’s host');
  return host;
}

export function createRootPresenter(connection: Connection, environment: Environment): RootPresenter {
  const { ledger, host, auth } = connection;
  const bar = environment.addressBar;
  const state = createStore<RootState>(() => ({ view: { name: 'opening' }, status: null, user: null, testing: false }));
  const wantsStart = (): boolean => addressFrom(bar.read()).screen === START_SCREEN;
  let asked = 0;
  const guards = new Set<() => boolean>();

  /** A server that does not answer is taken to be what it last was. One that is too old to say is not marked. */
  async function isOnTesting(status: HostStatus | null): Promise<boolean> {
    if (status && status.kind !== 'server') return status.kind === 'testing';
    const before = state.getState();
    const answer = status ? host?.serverUsesTesting() : auth?.usesTesting();
    return (await answer?.catch(() => before.testing && before.status?.location === status?.location)) ?? false;
  }

  async function look(): Promise<RootState> {
    let status: HostStatus | null;
    try {
      status = host && (await host.status());
    } catch (error) {
      const view = { name: 'unreachable', problem: problemFrom(error) } as const;
      return { view, status: null, user: null, testing: state.getState().testing };
    }
    if (status && (status.state !== 'open' || wantsStart()))
      return { view: { name: 'start' }, status, user: null, testing: status.kind === 'testing' };
    const [inside, testing] = await Promise.all([lookInside(status), isOnTesting(status)]);
    return { ...inside, status, testing };
  }

  async function lookInside(status: HostStatus | null): Promise<Pick<RootState, 'view' | 'user'>> {
    try {
      const [user, { participants, currency }] = await Promise.all([ledger.users.me(), ledger.family.get()]);
      const toSetUp = participants.length === 0 && user?.role !== 'viewer';
      return { view: toSetUp ? { name: 'empty', currency } : { name: 'ledger' }, user };
    } catch (error) {
      const problem = problemFrom(error);
      const signsIn = problem.code === 'UNAUTHORIZED' && (auth || status?.kind === 'server');
      return { view: signsIn ? { name: 'sign-in' } : { name: 'unreachable', problem }, user: null };
    }
  }

  async function refresh(): Promise<void> {
    const mine = ++asked;
    const found = await look();
    if (mine === asked) state.setState({ ...found, isLeftBehind: false });
  }

  async function follow(status: HostStatus | undefined): Promise<void> {
    const { status: seen, isLeftBehind } = state.getState();
    if (!status || isLeftBehind) return;
    if (status.opening === seen?.opening) return state.setState({ status });
    if (![...guards].some((isUnsaved) => isUnsaved())) return refresh();
    // The same ledger opened again, as on another ORM, can still take what was typed.
    if (status.state !== 'open' || status.location !== seen?.location) state.setState({ isLeftBehind: true });
  }

  // Only a native window has menus that open ledgers, and a browser has few connections to spare for streams.
  async function followMenus(signal: AbortSignal): Promise<void> {
    if (!host || !(await host.status()).native) return;
    for await (const status of await host.watch(undefined, { signal })) await follow(status);
  }

  function goTo(hash: string): Promise<void> {
    if (bar.read() !== hash) bar.push(hash);
    return refresh();
  }

  return {
    connection,
    hasHost: host !== null,
    environment,
    state,
    refresh,
    noticeChange: async () => follow(await host?.status().catch(() => undefined)),
    protect(isUnsaved) {
      guards.add(isUnsaved);
      return () => guards.delete(isUnsaved);
    },
    showStart: () => goTo(hashOf({ screen: START_SCREEN })),
    enter: () => goTo(HOME),
    enterEmpty: () => state.setState({ view: { name: 'ledger' } }),
    async reopen() {
      await host?.choose({});
      await host?.safety.dismiss();
      await refresh();
    },
    async dismissBackups() {
      await host?.safety.dismiss();
      await follow(await host?.status());
    },
    leaveWarning: (warning) => state.setState({ warning }),
    async signIn(credentials) {
      const server = state.getState().status?.server;
      await (host && server ? host.connect({ ...credentials, url: server.url }) : auth?.signIn(credentials));
      await refresh();
    },
    async signOut() {
      await (host ? host.disconnect() : auth?.signOut());
      await goTo(host ? hashOf({ screen: START_SCREEN }) : HOME);
    },
    openSession: () => openSession(ledger, environment),
    setUpFamily: (family) => ledger.family.setUp(family).then(refresh),
    fileDialog: (to) => (host && state.getState().status?.native ? () => host.browse({ to }) : undefined),
    readLog: async () => (await host?.safety.log().catch(() => undefined)) ?? 'unreachable',
    report(error) {
      if (!(error instanceof Error) || error.name === 'AbortError') return;
      const stack = (error.stack ?? '').replace(error.message, '').slice(0, MAX_STACK_SENT);
      host?.safety.report({ name: error.name.slice(0, 100), stack }).catch(() => {});
    },
    start() {
      const stopped = new AbortController();
      void refresh().then(() => followMenus(stopped.signal).catch(() => {}));
      // In a ledger the session hears of each address first, since it may have unsaved work to ask about.
      const stopListening = bar.listen(() => state.getState().view.name === 'ledger' || void refresh());
      return () => {
        stopped.abort();
        stopListening();
      };
    },
  };
}
