import type { AddressBar } from '../address/navigation.ts';
import type { Stop } from '../presenter.ts';

/** All that presenters know of the machine they run on. */
export interface Environment {
  readonly locale: string;
  nowMs(): number;
  /** A key that no other transaction anywhere has. */
  newKey(): string;
  /** Leave to keep a stream of changes open, and the way to give it back. A window that gets none asks in turns. */
  takeStreamSlot?(): Promise<Stop | undefined>;
  readonly addressBar: AddressBar;
  /** Kept on this device, across restarts. */
  readonly storage: {
    getItem(key: string): string | null;
    setItem(key: string, value: string): void;
  };
}
