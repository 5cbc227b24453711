import type { Gate, GateState } from '@lek/presenters';
import { createContext, use } from 'react';
import { useStore } from 'zustand';

export const GateContext = createContext<Gate | null>(null);

export function useGate(): Gate {
  const gate = use(GateContext);
  if (!gate) throw new Error('This view needs the gate around it');
  return gate;
}

/** Which ledger is open, and who is signed in. */
export function useGateState(): GateState {
  return useStore(useGate().state);
}
