import { recordKind, type ChangeEvent } from '@lek/contract';
import type { Books } from '../books/books.ts';
import type { Ledger } from '../books/ledger.ts';
import { findEntries } from './entries.ts';

/** A watcher who has missed more writes than this is told that everything changed. */
const WRITES_LOOKED_UP = 100;

async function kindsSince(books: Books, since: number | undefined, revision: number): Promise<ChangeEvent['kinds']> {
  if (since === undefined || since === revision) return [];
  const entries = await findEntries(books, { gte: since + 1 }, WRITES_LOOKED_UP);
  const allFound = entries.length === revision - since;
  return allFound ? [...new Set(entries.flatMap(({ kinds }) => kinds))] : recordKind.options;
}

function changesSince(ledger: Ledger, since: number | undefined): Promise<ChangeEvent> {
  return ledger.read(async (books) => {
    const { revision, epoch } = await books.head();
    const halt = ledger.halt();
    const kinds = await kindsSince(books, since, revision);
    return { revision, kinds, ...(epoch && { epoch }), ...(halt && { halt }) };
  });
}

function sharedAnswer(ledger: Ledger, since: number): Promise<ChangeEvent> {
  const answer = ledger.writes.answers.get(since) ?? changesSince(ledger, since);
  ledger.writes.answers.set(since, answer);
  return answer;
}

/** Writes that come faster than the watcher listens are folded into one event. */
export async function* watchChanges(
  ledger: Ledger,
  since: number | undefined,
  signal?: AbortSignal,
): AsyncGenerator<ChangeEvent> {
  let woken = Promise.withResolvers<void>();
  const wake = (): void => woken.resolve();
  const unsubscribe = ledger.writes.subscribe(wake);
  signal?.addEventListener('abort', wake);
  try {
    let seen = await changesSince(ledger, since);
    yield seen;
    while (!signal?.aborted) {
      await woken.promise;
      woken = Promise.withResolvers();
      const event = signal?.aborted ? seen : await sharedAnswer(ledger, seen.revision);
      if (event.revision !== seen.revision || event.epoch !== seen.epoch || event.halt !== seen.halt)
        yield (seen = event);
    }
  } finally {
    signal?.removeEventListener('abort', wake);
    unsubscribe();
  }
}
