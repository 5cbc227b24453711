import { setImmediate as nextTurn } from 'node:timers/promises';
import { MAX_BATCH, type StoreReader, type StoreWriter } from '@lek/service/store';

// SQLite answers at once, so a long import or export would never return to the event loop. Nothing else would be heard
// meanwhile, and Node, which frees prepared statements only there, would keep every one. These give it a turn per batch.

export function yieldingReader<Reader extends StoreReader>(reader: Reader): Reader {
  const findTransactions: StoreReader['findTransactions'] = async (query) => {
    if (query.limit >= MAX_BATCH) await nextTurn();
    return reader.findTransactions(query);
  };
  return { ...reader, findTransactions };
}

export function yieldingWriter(writer: StoreWriter, onInserted: (transactions: number) => void): StoreWriter {
  return {
    ...yieldingReader(writer),
    async insertTransactions(rows) {
      if (rows.transactions.length > 1) await nextTurn();
      await writer.insertTransactions(rows);
      onInserted(rows.transactions.length);
    },
  };
}
