import type { RootPresenter, RootState } from '@lek/presenters';
import { createContext, use } from 'react';
import { useStore } from 'zustand';

/** Above everything else in the window, so that the log is in reach whatever has failed. */
export const RootContext = createContext<RootPresenter | null>(null);

export function useRoot(): RootPresenter {
  const root = use(RootContext);
  if (!root) throw new Error('This view needs the root presenter around it');
  return root;
}

/** Which ledger is open, and who is signed in. */
export function useRootState(): RootState {
  return useStore(useRoot().state);
}
