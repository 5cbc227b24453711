export { OWNER, type Caller } from './access.ts';
export type { Books } from './books/books.ts';
export { WriteSignal } from './history/write-signal.ts';
export { Ledger } from './ledger.ts';
export { createPost } from './posts/posts.ts';
export { summaryOf } from './reports/summary.ts';
export { ledgerRouter, type CallContext } from './router.ts';
