import type { Stop } from '../presenter.ts';

/** The part of the window's address after `#`. */
export interface AddressBar {
  read(): string;
  push(hash: string): void;
  replace(hash: string): void;
  /** Reports the changes that the user makes, by a link or by Back. */
  listen(listener: () => void): Stop;
}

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
