import { createStore } from 'zustand/vanilla';
import type { Readable } from '../presenter.ts';
import type { Environment } from './environment.ts';

export interface PreferenceValues {
  readonly centsWithoutPoint: boolean;
}

export interface Preferences {
  readonly state: Readable<PreferenceValues>;
  setCentsWithoutPoint(on: boolean): void;
}

const CENTS_KEY = 'lek-cents-without-point';

export function createPreferences({ storage }: Environment): Preferences {
  const state = createStore<PreferenceValues>(() => ({ centsWithoutPoint: storage.getItem(CENTS_KEY) === 'true' }));
  return {
    state,
    setCentsWithoutPoint(on) {
      storage.setItem(CENTS_KEY, String(on));
      state.setState({ centsWithoutPoint: on });
    },
  };
}
