import type { AddressBar } from '../address/navigation.ts';

/** All that presenters know of the machine they run on. */
export interface Environment {
  readonly locale: string;
  nowMs(): number;
  /** A key that no other transaction anywhere has. */
  newKey(): string;
  readonly addressBar: AddressBar;
  /** Kept on this device, across restarts. */
  readonly storage: {
    getItem(key: string): string | null;
    setItem(key: string, value: string): void;
  };
}
