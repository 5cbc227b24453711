import type { StoreApi } from 'zustand/vanilla';

/** A store as a view gets it: to read and to follow, never to set. */
export type Readable<State> = Pick<StoreApi<State>, 'getState' | 'getInitialState' | 'subscribe'>;

export type Stop = () => void;

/** Making a presenter has no effects. It loads and listens from `start` until it is stopped. */
export interface Presenter {
  start(): Stop;
}

export function stopAll(...stops: readonly Stop[]): Stop {
  return () => stops.forEach((stop) => stop());
}
