import { localDayOf, newQueue } from '@lek/domain';
import { findEntries, type Entry } from '../history/entries.ts';
import { changeIn } from '../history/events.ts';
import type { Ledger } from '../books/ledger.ts';
import { recordAutomatic } from './record.ts';

/** The clock is asked this often whether the day has turned. One long timer would be late after the machine slept. */
const TICK_MS = 60_000;
const WRITES_LOOKED_UP = 100;

function undoesRecording({ event, kinds }: Entry): boolean {
  if (event.id !== 'undid') return false;
  const { id } = changeIn(event);
  // An entry from before format 3 does not say what it was, but a recording changed a series and what stands for it.
  if (id === 'verbatim')
    return kinds.includes('series') && (kinds.includes('transaction') || kinds.includes('spentKey'));
  return id === 'occurrenceRecorded' || id === 'occurrencesRecorded';
}

/** Undoing a recording is no reason to record again at once, or undo would do nothing. */
async function plansChanged(ledger: Ledger, since: number): Promise<{ revision: number; changed: boolean }> {
  const entries = await ledger.read((books) => findEntries(books, { gte: since + 1 }, WRITES_LOOKED_UP));
  const undone = entries.some(undoesRecording);
  const changed = entries.some(({ kinds }) =>
    kinds.some((kind) => ['series', 'account', 'category', 'participant'].includes(kind)),
  );
  return { revision: Math.max(since, ...entries.map(({ revision }) => revision)), changed: changed && !undone };
}

/** Records automatic series now, on each new day and when one changes. Returns the way to stop. */
export function keepRecording(ledger: Ledger, onError: (error: unknown) => void): () => Promise<void> {
  let seen: { day: string; revision: number } | undefined;
  const inTurn = newQueue();
  let waiting = false;

  async function look(): Promise<void> {
    waiting = false;
    const day = localDayOf(ledger.nowMs());
    const { revision, changed } =
      seen?.day === day
        ? await plansChanged(ledger, seen.revision)
        : { revision: (await ledger.read((books) => books.head())).revision, changed: true };
    if (changed) await recordAutomatic(ledger);
    seen = { day, revision };
  }

  function wake(): void {
    if (waiting) return;
    waiting = true;
    inTurn(look).catch(onError);
  }

  const timer = setInterval(wake, TICK_MS).unref();
  const unsubscribe = ledger.writes.subscribe(wake);
  wake();
  return () => {
    clearInterval(timer);
    unsubscribe();
    return inTurn(() => {});
  };
}
