import type { Criteria } from '@lek/domain';
import { createStore } from 'zustand/vanilla';
import type { Presenter, Readable, Stop } from '../presenter.ts';
import { addressFrom, hashOf, isSameScreen, withParams, type Address, type Params } from './address.ts';
import { criteriaOr, paramsOf } from './criteria-params.ts';

/** The part of the window's address after `#`. */
export interface AddressBar {
  read(): string;
  push(hash: string): void;
  replace(hash: string): void;
  /** Reports the changes that the user makes, by a link or by Back. */
  listen(listener: () => void): Stop;
}

export interface NavigationState {
  readonly address: Address;
  /** Where the user wants to go, while they are asked about unsaved work. */
  readonly heldBack: Address | null;
}

export interface Navigation extends Presenter {
  readonly state: Readable<NavigationState>;
  address(): Address;
  go(address: Address): void;
  /** Changes parameters in place, so that Back skips each letter of a search. */
  setParams(params: Params): void;
  criteria(fallback?: Criteria): Criteria;
  setCriteria(criteria: Criteria): void;
  /** Until stopped, leaving the screen or closing the window asks first while there is unsaved work. */
  protect(isUnsaved: () => boolean, isKept?: (from: Address, to: Address) => boolean): Stop;
  hasUnsavedWork(): boolean;
  stay(): void;
  leave(): void;
}

export function createNavigation(bar: AddressBar): Navigation {
  const state = createStore<NavigationState>(() => ({ address: addressFrom(bar.read()), heldBack: null }));
  const guards = new Set<{ isUnsaved(): boolean; isKept(from: Address, to: Address): boolean }>();
  const address = (): Address => state.getState().address;
  const losesWork = (to: Address): boolean =>
    [...guards].some((guard) => guard.isUnsaved() && !guard.isKept(address(), to));

  function arrive(to: Address, how: 'push' | 'replace'): void {
    const hash = hashOf(to);
    if (hash !== bar.read()) bar[how](hash);
    state.setState({ address: addressFrom(hash), heldBack: null });
  }

  function setParams(params: Params): void {
    arrive(withParams(address(), params), 'replace');
  }

  return {
    state,
    address,
    start: () =>
      bar.listen(() => {
        const to = addressFrom(bar.read());
        if (!losesWork(to)) return state.setState({ address: to, heldBack: null });
        bar.push(hashOf(address()));
        state.setState({ heldBack: to });
      }),
    go: (to) => (losesWork(to) ? state.setState({ heldBack: to }) : arrive(to, 'push')),
    setParams,
    criteria: (fallback = {}) => criteriaOr(fallback, address().params),
    setCriteria: (criteria) => setParams(paramsOf(criteria)),
    protect(isUnsaved, isKept = isSameScreen) {
      const guard = { isUnsaved, isKept };
      guards.add(guard);
      return () => guards.delete(guard);
    },
    hasUnsavedWork: () => [...guards].some((guard) => guard.isUnsaved()),
    stay: () => state.setState({ heldBack: null }),
    leave() {
      const { heldBack } = state.getState();
      if (heldBack) arrive(heldBack, 'push');
    },
  };
}
