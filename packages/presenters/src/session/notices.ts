import { createStore } from 'zustand/vanilla';
import { problemFrom } from '../forms/problems.ts';
import type { Readable } from '../presenter.ts';

export interface Notice {
  readonly id: number;
  readonly tone: 'done' | 'problem';
  readonly message: string;
  readonly action?: { readonly label: string; run(): void };
}

export interface Notices {
  /** The latest only: twenty receipts in a row must not bury the screen. */
  readonly state: Readable<{ readonly notice: Notice | null }>;
  tell(message: string, action?: Notice['action']): void;
  /** Stays until it has been read. */
  warn(message: string): void;
  /** For an error that has no field to stand beside. */
  complain(error: unknown): void;
  dismiss(): void;
}

export function createNotices(): Notices {
  const state = createStore<{ notice: Notice | null }>(() => ({ notice: null }));
  let shown = 0;
  const warn = (message: string): void => state.setState({ notice: { id: ++shown, tone: 'problem', message } });
  return {
    state,
    tell: (message, action) => state.setState({ notice: { id: ++shown, tone: 'done', message, action } }),
    warn,
    complain: (error) => warn(problemFrom(error).message),
    dismiss: () => state.setState({ notice: null }),
  };
}
