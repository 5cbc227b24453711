// What a command needs to work on a ledger. Nothing here loads the contract's schemas.
export type { Books } from './books/books.ts';
export { createPost } from './posts/posts.ts';
export { summaryOf } from './reports/summary.ts';
export { budgetReport } from './budgets/report.ts';
export { listDue } from './recurring/occurrences.ts';
export { recordDue } from './recurring/record.ts';
