import { fold, MAX_DESCRIPTION_LENGTH, type Transaction } from '@lek/domain';
import { createStore } from 'zustand/vanilla';
import type { Readable } from '../presenter.ts';
import type { Session } from '../session/session.ts';
import type { Fields } from './fields.ts';

export interface SuggestionsState {
  /** The last use of each description that holds the text. */
  readonly found: readonly Transaction[];
  /** Whether the first completes the text, so that Tab may take it. */
  readonly completes: boolean;
}

export interface Suggestions {
  readonly state: Readable<SuggestionsState>;
  type(description: string): void;
  take(last: Transaction): void;
  /** The field was left. A description typed out in full fills in the rest too, even if the answer comes late. */
  finish(): Promise<void>;
  clear(): void;
}

export function createSuggestions(session: Session, fields: Fields): Suggestions {
  const state = createStore<SuggestionsState>(() => ({ found: [], completes: false }));
  let asking: Promise<void> = Promise.resolve();
  let typed = '';

  function offer(all: readonly Transaction[]): void {
    const found = typed === '' ? [] : all.filter(({ description }) => fold(description).includes(typed));
    const ordered = found.toSorted(
      (left, right) => Number(fold(right.description) === typed) - Number(fold(left.description) === typed),
    );
    state.setState({ found: ordered, completes: fold(ordered[0]?.description ?? '').startsWith(typed) });
  }

  function clear(): void {
    typed = '';
    offer([]);
  }

  async function ask(text: string): Promise<void> {
    // Suggestions are a courtesy. If the ledger is out of reach, saving will say so.
    const all = await session.ledger.transactions.suggest({ text }).catch(() => []);
    if (fold(text) === typed) offer(all);
  }

  return {
    state,
    type(description) {
      fields.set({ description });
      typed = fold(description);
      offer(state.getState().found);
      if (typed !== '' && description.length <= MAX_DESCRIPTION_LENGTH) asking = ask(description);
    },
    take(last) {
      clear();
      fields.fillIn(last);
    },
    async finish() {
      await asking;
      const same = state.getState().found.find(({ description }) => fold(description) === typed);
      // By now the caret may be in the amount, and figures put there would join those being typed.
      if (same) fields.fillIn(same, { keepAmount: true });
      clear();
    },
    clear,
  };
}
