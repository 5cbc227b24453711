import { createStore } from 'zustand/vanilla';
import type { Readable } from '../presenter.ts';
import { problemFrom, type Loading } from './problems.ts';

/** A form's saving: one at a time, with any refusal kept to show beside its field. */
export interface Submission {
  readonly state: Readable<Loading>;
  /** Whether the work was done. */
  run(work: () => Promise<unknown>): Promise<boolean>;
  clear(): void;
}

export function createSubmission(): Submission {
  const state = createStore<Loading>(() => ({ busy: false, problem: null }));
  return {
    state,
    async run(work) {
      if (state.getState().busy) return false;
      state.setState({ busy: true, problem: null });
      try {
        await work();
        state.setState({ busy: false });
        return true;
      } catch (error) {
        state.setState({ busy: false, problem: problemFrom(error) });
        return false;
      }
    },
    clear: () => state.setState({ problem: null }),
  };
}
