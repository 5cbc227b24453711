import type { ComparedOperation, ComparisonSetting, OperationResult } from '@lek/contract';
import { createStore } from 'zustand/vanilla';
import { problemFrom, type Problem } from '../forms/problems.ts';
import type { Presenter, Readable } from '../presenter.ts';
import { hostOf, type RootPresenter } from '../start/root.ts';

export const COMPARISON_SIZES = [1000, 10_000, 100_000] as const;

export interface ComparisonState {
  readonly operations: readonly ComparedOperation[];
  readonly chosen: ComparedOperation | undefined;
  readonly transactions: number;
  /** Empty for SQLite. */
  readonly postgresUrl: string;
  /** Present while a comparison runs. */
  readonly progress: { readonly label: string; readonly fraction: number } | null;
  /** What `results` were measured on. */
  readonly setting: ComparisonSetting | null;
  readonly results: Readonly<Partial<Record<string, OperationResult>>>;
  readonly problem: Problem | null;
}

export interface ComparisonPresenter extends Presenter {
  readonly state: Readable<ComparisonState>;
  choose(name: string): void;
  /** Results from other ledgers would not compare, so a change forgets them. */
  configure(values: { transactions?: number; postgresUrl?: string }): void;
  run(which: 'chosen' | 'all'): Promise<void>;
  cancel(): void;
}

export function canRun({ postgresOnly }: ComparedOperation, postgresUrl: string): boolean {
  return !postgresOnly || postgresUrl.trim() !== '';
}

export function createComparison(root: Pick<RootPresenter, 'connection'>): ComparisonPresenter {
  const { lab } = hostOf(root);
  const state = createStore<ComparisonState>(() => ({
    operations: [],
    chosen: undefined,
    transactions: COMPARISON_SIZES[1],
    postgresUrl: '',
    progress: null,
    setting: null,
    results: {},
    problem: null,
  }));
  let running = new AbortController();

  function cancel(): void {
    running.abort();
    state.setState({ progress: null });
  }

  async function run(which: 'chosen' | 'all'): Promise<void> {
    cancel();
    const { signal } = (running = new AbortController());
    const { operations, chosen, transactions, postgresUrl } = state.getState();
    const wanted = operations.filter((each) => (which === 'all' ? canRun(each, postgresUrl) : each === chosen));
    const request = {
      operations: wanted.map(({ name }) => name),
      transactions,
      postgresUrl: postgresUrl.trim() || undefined,
    };
    state.setState({ progress: { label: 'Starting', fraction: 0 }, problem: null });
    try {
      for await (const event of await lab.compare(request, { signal })) {
        if (signal.aborted) return;
        if (event.kind === 'progress') state.setState({ progress: event });
        else if (event.kind === 'setting') state.setState({ setting: event.setting });
        else state.setState(({ results }) => ({ results: { ...results, [event.result.name]: event.result } }));
      }
    } catch (error) {
      if (!signal.aborted) state.setState({ problem: problemFrom(error) });
    }
    if (!signal.aborted) state.setState({ progress: null });
  }

  return {
    state,
    run,
    cancel,
    choose: (name) => state.setState(({ operations }) => ({ chosen: operations.find((each) => each.name === name) })),
    configure(values) {
      cancel();
      state.setState({ ...values, results: {}, setting: null, problem: null });
    },
    start() {
      lab.operations().then(
        (operations) => state.setState({ operations, chosen: operations.find(({ name }) => name === 'page') }),
        (error: unknown) => state.setState({ problem: problemFrom(error) }),
      );
      return cancel;
    },
  };
}
