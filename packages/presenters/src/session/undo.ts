import { refusalFrom, type LedgerClient } from '@lek/contract';
import { newQueue } from '@lek/domain';
import { createStore } from 'zustand/vanilla';
import type { Readable } from '../presenter.ts';
import type { Notices } from './notices.ts';

export interface Step {
  readonly revision: number;
  /** What was done, such as "Saved Groceries". */
  readonly label: string;
}

export interface Steps {
  readonly done: readonly Step[];
  readonly undone: readonly Step[];
}

/** This window's own writes. Other people's are undone from History, on purpose, never by a stray Ctrl+Z. */
export interface Undo {
  readonly state: Readable<Steps>;
  remember(step: Step): void;
  forgetAll(): void;
  undo(): Promise<void>;
  redo(): Promise<void>;
}

export function createUndo(ledger: LedgerClient, notices: Notices): Undo {
  const state = createStore<Steps>(() => ({ done: [], undone: [] }));
  const inTurn = newQueue();

  async function revertLast(from: keyof Steps, to: keyof Steps): Promise<void> {
    const step = state.getState()[from].at(-1);
    if (!step) return notices.tell(`Nothing to ${from === 'done' ? 'undo' : 'redo'}`);
    const forget = (): void => state.setState((steps) => ({ [from]: steps[from].filter((other) => other !== step) }));
    try {
      const { revision } = await ledger.history.revert({ revision: step.revision });
      forget();
      if (revision !== null) state.setState((steps) => ({ [to]: [...steps[to], { ...step, revision }] }));
      if (from === 'done') notices.tell(`Undone: ${step.label}`, { label: 'Redo', run: () => void redo() });
      else notices.tell(`Redone: ${step.label}`, { label: 'Undo', run: () => void undo() });
    } catch (error) {
      // A refused step would block all those beneath it. One that merely did not get through can be tried again.
      const code = refusalFrom(error)?.code;
      if (code !== undefined && code !== 'UNAVAILABLE') forget();
      notices.complain(error);
    }
  }

  const undo = (): Promise<void> => inTurn(() => revertLast('done', 'undone'));
  const redo = (): Promise<void> => inTurn(() => revertLast('undone', 'done'));

  return {
    state,
    remember(step) {
      state.setState(({ done }) => ({ done: [...done, step], undone: [] }));
      notices.tell(step.label, { label: 'Undo', run: () => void undo() });
    },
    forgetAll: () => state.setState({ done: [], undone: [] }),
    undo,
    redo,
  };
}
