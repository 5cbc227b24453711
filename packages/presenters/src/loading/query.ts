import { createStore } from 'zustand/vanilla';
import { problemFrom, type Loading, type Problem } from '../forms/problems.ts';
import { stopAll, type Presenter, type Readable } from '../presenter.ts';
import type { Session } from '../session/session.ts';
import { followSource, type Source } from './source.ts';

export interface QueryState<Data> extends Loading {
  /** The last answer stays while the next is on its way, so that nothing flickers. */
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

/** Data that a screen shows: loaded on start, kept up to date, and never overwritten by a late answer. */
export function createQuery<Input, Data>(
  session: Session,
  source: Source<Input> & { load(input: Input, options: { signal: AbortSignal }): Promise<Data> },
): Query<Data> {
  const state = createStore<QueryState<Data>>(() => ({ data: undefined, busy: true, problem: null }));
  let latest = new AbortController();

  let loading = Promise.resolve();

  async function fetchLatest(): Promise<void> {
    latest.abort();
    const { signal } = (latest = new AbortController());
    state.setState({ busy: true });
    try {
      const data = await source.load(source.input(), { signal });
      if (!signal.aborted) state.setState({ data, busy: false, problem: null });
    } catch (error) {
      if (!signal.aborted) state.setState({ data: undefined, busy: false, problem: problemFrom(error) });
    }
  }

  /** Resolves once the data is in, even if a later load has taken over. */
  async function reload(): Promise<void> {
    loading = fetchLatest();
    for (let awaited; awaited !== loading;) await (awaited = loading);
  }

  const load = (): void => void reload();
  return {
    state,
    reload,
    cancel() {
      latest.abort();
      state.setState({ data: undefined, busy: false, problem: CANCELLED });
    },
    start: () => stopAll(followSource(session, source, { onInput: load, onChange: load }), () => latest.abort()),
  };
}
