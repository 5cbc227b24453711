import { listenForWrites } from '@lek/database/listen';
import type { LedgerStore } from '@lek/service/store';
import { queueWithDeadline, type Access, type Checks } from './access.ts';

const NO_CHECKS: Checks = { beforeBatch() {}, async beforeCommit() {} };

/** PostgreSQL looks after its own files, and each ORM pools its connections to it. */
export function serverAccess(url: string, store: LedgerStore): Access {
  return {
    // Writers would wait on the ledger's row anyway, each holding a connection that a reader could use.
    writers: queueWithDeadline(),
    read: (work) => work(store, NO_CHECKS),
    write: (work) => work(store, NO_CHECKS),
    async renew() {},
    watch: (listener) => listenForWrites(url, listener),
    halt: () => undefined,
    standIn: () => undefined,
    whileClosed: (work) => work(),
    close: () => store.close(),
  };
}
