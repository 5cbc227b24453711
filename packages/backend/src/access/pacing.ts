import { setImmediate as nextTurn } from 'node:timers/promises';
import { MAX_BATCH, type StoreReader, type StoreWriter } from '@lek/service/store';

// SQLite answers at once, so a long import or export would never return to the event loop. Nothing else would be heard
// meanwhile, and Node, which frees prepared statements only there, would keep every one. These give it a turn per batch,
// which is also where such work can be stopped.

export interface Pace {
  beforeBatch(): void;
  readonly onLocked?: () => void;
}

export function pacedReader<Reader extends StoreReader>(reader: Reader, pace: Pace): Reader {
  const findTransactions: StoreReader['findTransactions'] = async (query) => {
    if (query.limit >= MAX_BATCH) await nextTurn();
    pace.beforeBatch();
    return reader.findTransactions(query);
  };
  return { ...reader, findTransactions };
}

export function pacedWriter(writer: StoreWriter, pace: Pace, onInserted: (transactions: number) => void): StoreWriter {
  return {
    ...pacedReader(writer, pace),
    async raiseRevision() {
      const head = await writer.raiseRevision();
      pace.onLocked?.();
      return head;
    },
    async insertTransactions(rows) {
      if (rows.transactions.length > 1) await nextTurn();
      pace.beforeBatch();
      await writer.insertTransactions(rows);
      onInserted(rows.transactions.length);
    },
  };
}
