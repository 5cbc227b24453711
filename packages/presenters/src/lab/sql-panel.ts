import type { SqlCall } from '@lek/contract';
import { createStore } from 'zustand/vanilla';
import { problemFrom, type Problem } from '../forms/problems.ts';
import type { Presenter, Readable } from '../presenter.ts';
import { hostOf, type RootPresenter } from '../start/root.ts';

const CALLS_KEPT = 60;
const REFRESH_MS = 1500;

export interface SqlPanelState {
  /** Latest first. */
  readonly calls: readonly SqlCall[];
  readonly shown: SqlCall | undefined;
  readonly problem: Problem | null;
}

export interface SqlPanelPresenter extends Presenter {
  readonly state: Readable<SqlPanelState>;
  show(call: SqlCall): void;
  clear(): void;
}

export function isWrite({ statements }: SqlCall): boolean {
  return statements.some(({ sql }) => /^\s*update\b/i.test(sql));
}

export function createSqlPanel(root: Pick<RootPresenter, 'connection'>, nowMs: () => number): SqlPanelPresenter {
  const { lab } = hostOf(root);
  const state = createStore<SqlPanelState>(() => ({ calls: [], shown: undefined, problem: null }));
  let writtenAtMs = -Infinity;

  /** Shows the latest call, except that a write stays in view while the screens reload after it. */
  function add(arrived: readonly SqlCall[]): void {
    const latestFirst = arrived.toReversed();
    const write = latestFirst.find(isWrite);
    if (write) writtenAtMs = nowMs();
    state.setState(({ calls, shown }) => ({
      calls: [...latestFirst, ...calls].slice(0, CALLS_KEPT),
      shown: write ?? (nowMs() - writtenAtMs < REFRESH_MS ? shown : (latestFirst[0] ?? shown)),
    }));
  }

  async function follow(signal: AbortSignal): Promise<void> {
    try {
      for await (const calls of await lab.watchSql(undefined, { signal })) if (!signal.aborted) add(calls);
    } catch (error) {
      if (!signal.aborted) state.setState({ problem: problemFrom(error) });
    }
  }

  const clear = (): void => state.setState({ calls: [], shown: undefined });
  return {
    state,
    clear,
    show: (call) => state.setState({ shown: call }),
    start() {
      const stop = new AbortController();
      clear();
      void follow(stop.signal);
      return () => stop.abort();
    },
  };
}
