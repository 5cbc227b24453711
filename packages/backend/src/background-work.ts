import { newQueue } from '@lek/domain';
import { keepRecording } from '@lek/service';
import type { OpenLedger } from './open-ledger.ts';

/** Long enough for the first screen to have loaded. */
const FIRST_BACKUP_MS = 5000;
/** Each look is cheap, and makes up for a machine that was asleep or a disk that was full. */
const BACKUP_LOOK_MS = 60 * 60_000;

export interface BackgroundOptions {
  /** The work will be tried again. */
  onFailure(what: string, error: unknown): void;
  readonly dailyBackups?: boolean;
}

function keepBackingUp({ ledger, claim }: OpenLedger, onError: (error: unknown) => void): () => Promise<void> {
  const stopping = new AbortController();
  const inTurn = newQueue();
  inTurn(claim).catch(onError);
  const look = (): void => {
    inTurn(async () => (await ledger.backups()).createDailyIfDue(stopping.signal)).catch((error: unknown) =>
      stopping.signal.aborted ? undefined : onError(error),
    );
  };
  const timers = [setTimeout(look, FIRST_BACKUP_MS).unref(), setInterval(look, BACKUP_LOOK_MS).unref()];
  return () => {
    timers.forEach((timer) => clearTimeout(timer));
    stopping.abort();
    return inTurn(() => {});
  };
}

/** The same ledger, recording its automatic series and backing itself up until it is closed. For hosts that stay open. */
export function withBackgroundWork(
  open: OpenLedger,
  { onFailure, dailyBackups = true }: BackgroundOptions,
): OpenLedger {
  const stopRecording = keepRecording(open.ledger, (error) =>
    onFailure('recurring transactions could not be recorded', error),
  );
  const stopBackingUp = dailyBackups
    ? keepBackingUp(open, (error) => onFailure('the daily backup could not be made', error))
    : undefined;
  return {
    ...open,
    async close() {
      await Promise.all([stopBackingUp?.(), stopRecording()]);
      await open.close();
    },
  };
}
