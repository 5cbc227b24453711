import { keepRecording } from '@lek/service';
import type { OpenLedger } from './open-ledger.ts';

function report(error: unknown): void {
  console.error(`Recurring transactions could not be recorded, and will be tried again: ${String(error)}`);
}

/** The same ledger, recording its automatic series until it is closed. For hosts that stay open, never for a command. */
export function withAutomaticRecording(open: OpenLedger, onError: (error: unknown) => void = report): OpenLedger {
  const stop = keepRecording(open.ledger, onError);
  return { ...open, close: () => stop().then(() => open.close()) };
}
