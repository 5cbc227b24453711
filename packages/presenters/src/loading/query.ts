import { CancelledError, keepPreviousData, QueryClient, QueryObserver } from '@tanstack/query-core';
import { createStore } from 'zustand/vanilla';
import { problemFrom, type Loading, type Problem } from '../forms/problems.ts';
import { stopAll, type Presenter, type Readable } from '../presenter.ts';
import type { Session } from '../session/session.ts';
import { followSource, type Source } from './source.ts';

export interface QueryState<Data> extends Loading {
  /**
   * The last answer stays while the next is on its way, and if refreshing it fails. If another input fails to load it
   * goes, or one month's figures would stand under another's name.
   */
  readonly data: Data | undefined;
}

/** What a progress bar needs. */
export interface Loader {
  readonly state: Readable<Loading>;
  reload(): Promise<void>;
  cancel(): void;
}

export interface Query<Data> extends Presenter, Loader {
  readonly state: Readable<QueryState<Data>>;
}

export const CANCELLED: Problem = { code: 'UNAVAILABLE', message: 'Stopped before it had loaded.', field: '' };

const SETTINGS = {
  placeholderData: keepPreviousData,
  // A ledger on this computer needs no network.
  networkMode: 'always',
  retry: false,
  structuralSharing: false,
  gcTime: 0,
} as const;

/** Data that a screen shows: loaded on start, kept up to date, and never overwritten by a late answer. */
export function createQuery<Input, Data>(
  session: Session,
  source: Source<Input> & { load(input: Input, options: { signal: AbortSignal }): Promise<Data> },
): Query<Data> {
  const state = createStore<QueryState<Data>>(() => ({ data: undefined, busy: true, problem: null }));
  const queryFn = ({ signal }: { signal: AbortSignal }): Promise<Data> => source.load(source.input(), { signal });
  // A cache of its own, since what a presenter loads is already shaped for its screen.
  const client = new QueryClient({ defaultOptions: { queries: SETTINGS } });
  const observer = new QueryObserver(client, { queryKey: [] as unknown[], queryFn });

  /** Resolves once the data is in, even if a later load has taken over. */
  async function reload(): Promise<void> {
    // `refetch` alone would settle for a first load that is under way, which may have begun before the write.
    void observer.getCurrentQuery().cancel({ silent: true });
    let result = await observer.refetch();
    while (result.isFetching) result = await observer.refetch({ cancelRefetch: false });
  }

  return {
    state,
    reload,
    cancel: () => void observer.getCurrentQuery().cancel(),
    start: () =>
      stopAll(
        followSource(session, source, {
          onInput: (input) => observer.setOptions({ queryKey: [input], queryFn }),
          onChange: () => void reload(),
        }),
        observer.subscribe(({ data, isFetching: busy, error }) => {
          const problem = error instanceof CancelledError ? CANCELLED : error && problemFrom(error);
          state.setState({ data, busy, problem });
        }),
      ),
  };
}
