import { recordKind, type ChangeEvent } from '@lek/contract';
import type { Books } from '../books/books.ts';
import type { Ledger } from '../ledger.ts';
import { findEntries } from './entries.ts';

/** A watcher who has missed more writes than this is told that everything changed. */
const WRITES_LOOKED_UP = 100;

async function changesSince(books: Books, since: number | undefined): Promise<ChangeEvent> {
  const { revision } = await books.head();
  if (since === undefined || since === revision) return { revision, kinds: [] };
  const entries = await findEntries(books, { gte: since + 1 }, WRITES_LOOKED_UP);
  const allFound = entries.length === revision - since;
  return { revision, kinds: allFound ? [...new Set(entries.flatMap(({ kinds }) => kinds))] : recordKind.options };
}

function sharedAnswer(ledger: Ledger, since: number): Promise<ChangeEvent> {
  const answer = ledger.writes.answers.get(since) ?? ledger.read((books) => changesSince(books, since));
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
    let seen = await ledger.read((books) => changesSince(books, since));
    yield seen;
    while (!signal?.aborted) {
      await woken.promise;
      woken = Promise.withResolvers();
      const event = signal?.aborted ? seen : await sharedAnswer(ledger, seen.revision);
      if (event.revision !== seen.revision) yield (seen = event);
    }
  } finally {
    signal?.removeEventListener('abort', wake);
    unsubscribe();
  }
}
