import type { HostClient } from '@lek/contract';
import { createStore } from 'zustand/vanilla';
import { createSubmission, type Submission } from '../forms/submission.ts';
import type { Presenter, Readable } from '../presenter.ts';
import type { Gate } from '../start/gate.ts';

/** The offer of the latest good backup, for a ledger that will not open. */
export interface RecoveryPresenter extends Presenter {
  /** When that backup was made. Null if there is none. */
  readonly state: Readable<{ readonly when: string | null }>;
  readonly submission: Submission;
  restore(): Promise<void>;
}

export function createRecovery(gate: Gate, host: HostClient): RecoveryPresenter {
  const state = createStore<{ when: string | null }>(() => ({ when: null }));
  const submission = createSubmission();
  const instant = new Intl.DateTimeFormat(gate.environment.locale, { dateStyle: 'medium', timeStyle: 'short' });
  return {
    state,
    submission,
    start() {
      host.safety.latestBackup().then(
        (backup) => state.setState({ when: backup && instant.format(backup.atMs) }),
        () => state.setState({ when: null }),
      );
      return () => {};
    },
    async restore() {
      await submission.run(() => host.safety.restore({}).then(gate.enter));
    },
  };
}

const MAX_STACK_SENT = 10_000;

/** Sends an unexpected error to the local log. If that fails there is nowhere left to tell. */
export function reportError(host: HostClient | null, error: unknown): void {
  if (!(error instanceof Error) || error.name === 'AbortError') return;
  const stack = (error.stack ?? '').replace(error.message, '').slice(0, MAX_STACK_SENT);
  host?.safety.report({ name: error.name.slice(0, 100), stack }).catch(() => {});
}
