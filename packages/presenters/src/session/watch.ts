import { refusalFrom, type ChangeEvent, type LedgerClient } from '@lek/contract';
import type { Stop } from '../presenter.ts';
import type { Environment } from './environment.ts';

export type Link = 'live' | 'lost' | 'signed-out';

export interface Watcher {
  /** Awaited, so that events are handled in order. If it fails, the event comes again. */
  onEvent(event: ChangeEvent): Promise<void>;
  onLink(link: Link): void;
  takeSlot?: Environment['takeStreamSlot'];
}

const ASK_AGAIN_MS = 1000;
const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 5000;

/** Follows the ledger's changes, and after a break picks up from the last one it saw. */
export function watchLedger(
  ledger: LedgerClient,
  { onEvent, onLink, takeSlot }: Watcher,
): { stop: Stop; retryNow(): void } {
  const stopped = new AbortController();
  let since: number | undefined;
  let retryMs = FIRST_RETRY_MS;
  let retry: ReturnType<typeof setTimeout> | undefined;

  async function listen(): Promise<void> {
    retry = undefined;
    let link: Link = 'lost';
    const release = takeSlot ? await takeSlot() : () => {};
    const turn = new AbortController();
    try {
      const signal = AbortSignal.any([stopped.signal, turn.signal]);
      for await (const event of await ledger.history.watch({ since }, { signal })) {
        if (stopped.signal.aborted) return;
        await onEvent(event);
        since = event.revision;
        retryMs = FIRST_RETRY_MS;
        onLink('live');
        if (release) continue;
        link = 'live';
        break;
      }
    } catch (error) {
      if (refusalFrom(error)?.code === 'UNAUTHORIZED') link = 'signed-out';
    } finally {
      turn.abort();
      release?.();
    }
    if (stopped.signal.aborted) return;
    onLink(link);
    retry = setTimeout(() => void listen(), link === 'live' ? ASK_AGAIN_MS : retryMs);
    retryMs = Math.min(retryMs * 2, LONGEST_RETRY_MS);
  }

  void listen();
  return {
    stop() {
      stopped.abort();
      clearTimeout(retry);
    },
    retryNow() {
      if (retry === undefined || stopped.signal.aborted) return;
      clearTimeout(retry);
      void listen();
    },
  };
}
