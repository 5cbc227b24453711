import { contract, toRpcError, type TestingDatabase } from '@lek/contract';
import { implement } from '@orpc/server';
import { checkAccess, type Caller } from './access.ts';
import { clearedBalance, reconcileAccount, tickMovements } from './accounts/reconcile.ts';
import { accountRegister } from './accounts/register.ts';
import { createBackup, listBackups, removeBackup, restoreBackup } from './backups/backups.ts';
import type { Books } from './books/books.ts';
import { saveFamily, setUpFamily } from './family/save.ts';
import { listChanges, listHistory } from './history/entries.ts';
import { revertWrite } from './history/revert.ts';
import { watchChanges } from './history/watch.ts';
import { changeItems, listItems } from './items/items.ts';
import type { Ledger } from './books/ledger.ts';
import { createPost, listPosts, previewPost, reopenPost } from './posts/posts.ts';
import { monthlySummaries, summaryOf } from './reports/summary.ts';
import { planSettlement, recordPayment } from './settle/settle.ts';
import { testingDatabaseOf } from './testing-database.ts';
import { loadTransaction } from './transactions/find.ts';
import { countTransactions, listTransactions, suggestTransactions } from './transactions/list.ts';
import { createTransaction, deleteTransaction, updateTransaction } from './transactions/save.ts';
import { budgetReport, proposeBudgets } from './budgets/report.ts';
import { setBudgets } from './budgets/save.ts';
import { attachReceipt, listReceipts, receiptContent, removeReceipt } from './receipts/receipts.ts';
import { forecastBalances } from './recurring/forecast.ts';
import { listDue, listSeries } from './recurring/occurrences.ts';
import { recordDue, recordOne } from './recurring/record.ts';
import { changeOccurrence, createSeries, deleteSeries, skipThrough, updateSeries } from './recurring/save.ts';
import { addUser, changePassword, currentUser, listUsers, removeUser, updateUser } from './users/users.ts';
import { streamExport } from './exports/exports.ts';
import { applyImport, previewImport } from './imports/imports.ts';
import { latestClosing } from './imports/repositories.ts';
import { ruleRepository } from './rules/repository.ts';
import { deleteRule, saveRule } from './rules/rules.ts';

export interface CallContext {
  readonly ledger: Ledger;
  readonly caller: Caller;
  readonly testing?: TestingDatabase;
}

// This runs before the input is checked, so a caller without access learns nothing about the input.
const rpc = implement(contract)
  .$context<CallContext>()
  .use(async ({ context: { ledger, caller }, procedure, next }) => {
    try {
      checkAccess(caller, procedure['~orpc'].meta.role);
      return await next({ context: { ledger: ledger.with({ actor: caller.name }) } });
    } catch (error) {
      throw toRpcError(error);
    }
  });

type Handler<Input, Output> = (call: { context: CallContext; input: Input }) => Promise<Output>;

function reads<Input, Output>(useCase: (books: Books, input: Input) => Promise<Output>): Handler<Input, Output> {
  return ({ context, input }) => context.ledger.read((books) => useCase(books, input));
}

function writes<Input, Output>(useCase: (ledger: Ledger, input: Input) => Promise<Output>): Handler<Input, Output> {
  return ({ context, input }) => useCase(context.ledger, input);
}

/** Joins each procedure of the contract to its use case. */
export const ledgerRouter = rpc.router({
  family: {
    get: rpc.family.get.handler(reads((books) => books.family())),
    save: rpc.family.save.handler(writes(saveFamily)),
    setUp: rpc.family.setUp.handler(writes(setUpFamily)),
  },
  transactions: {
    list: rpc.transactions.list.handler(reads(listTransactions)),
    count: rpc.transactions.count.handler(reads(countTransactions)),
    get: rpc.transactions.get.handler(reads((books, { id }) => loadTransaction(books, id))),
    suggest: rpc.transactions.suggest.handler(reads(suggestTransactions)),
    create: rpc.transactions.create.handler(writes(createTransaction)),
    update: rpc.transactions.update.handler(writes(updateTransaction)),
    delete: rpc.transactions.delete.handler(writes(deleteTransaction)),
  },
  accounts: {
    register: rpc.accounts.register.handler(reads(accountRegister)),
    tick: rpc.accounts.tick.handler(writes(tickMovements)),
    cleared: rpc.accounts.cleared.handler(
      reads(async (books, input) => ({ balance: await clearedBalance(books, input) })),
    ),
    reconcile: rpc.accounts.reconcile.handler(writes(reconcileAccount)),
  },
  items: {
    list: rpc.items.list.handler(reads(listItems)),
    change: rpc.items.change.handler(writes(changeItems)),
  },
  reports: {
    summary: rpc.reports.summary.handler(reads((books, { criteria }) => summaryOf(books, criteria))),
    monthly: rpc.reports.monthly.handler(reads((books, { criteria }) => monthlySummaries(books, criteria))),
  },
  posts: {
    list: rpc.posts.list.handler(reads(listPosts)),
    preview: rpc.posts.preview.handler(reads(previewPost)),
    create: rpc.posts.create.handler(writes(createPost)),
    reopen: rpc.posts.reopen.handler(writes(reopenPost)),
  },
  settle: {
    plan: rpc.settle.plan.handler(reads(planSettlement)),
    record: rpc.settle.record.handler(writes(recordPayment)),
  },
  budgets: {
    report: rpc.budgets.report.handler(reads(budgetReport)),
    propose: rpc.budgets.propose.handler(reads(proposeBudgets)),
    set: rpc.budgets.set.handler(writes(setBudgets)),
  },
  recurring: {
    list: rpc.recurring.list.handler(reads(listSeries)),
    due: rpc.recurring.due.handler(reads(listDue)),
    forecast: rpc.recurring.forecast.handler(reads(forecastBalances)),
    create: rpc.recurring.create.handler(writes(createSeries)),
    update: rpc.recurring.update.handler(writes(updateSeries)),
    delete: rpc.recurring.delete.handler(writes(deleteSeries)),
    changeOccurrence: rpc.recurring.changeOccurrence.handler(writes(changeOccurrence)),
    skipThrough: rpc.recurring.skipThrough.handler(writes(skipThrough)),
    recordOne: rpc.recurring.recordOne.handler(writes(recordOne)),
    recordDue: rpc.recurring.recordDue.handler(writes(recordDue)),
  },
  receipts: {
    list: rpc.receipts.list.handler(reads(listReceipts)),
    content: rpc.receipts.content.handler(reads(receiptContent)),
    attach: rpc.receipts.attach.handler(writes(attachReceipt)),
    remove: rpc.receipts.remove.handler(writes(removeReceipt)),
  },
  users: {
    me: rpc.users.me.handler(({ context }) => currentUser(context.ledger)),
    changePassword: rpc.users.changePassword.handler(writes(changePassword)),
    list: rpc.users.list.handler(reads(listUsers)),
    add: rpc.users.add.handler(writes(addUser)),
    update: rpc.users.update.handler(writes(updateUser)),
    remove: rpc.users.remove.handler(writes(removeUser)),
  },
  backups: {
    list: rpc.backups.list.handler(({ context }) => listBackups(context.ledger)),
    create: rpc.backups.create.handler(({ context, signal }) => createBackup(context.ledger.with({ signal }))),
    restore: rpc.backups.restore.handler(writes(restoreBackup)),
    remove: rpc.backups.remove.handler(writes(removeBackup)),
  },
  imports: {
    preview: rpc.imports.preview.handler(({ context, input }) => previewImport(context.ledger, input)),
    apply: rpc.imports.apply.handler(({ context, input, signal }) =>
      applyImport(context.ledger.with({ signal }), input),
    ),
    closing: rpc.imports.closing.handler(reads(latestClosing)),
  },
  rules: {
    list: rpc.rules.list.handler(reads((books) => ruleRepository.find(books))),
    save: rpc.rules.save.handler(writes(saveRule)),
    delete: rpc.rules.delete.handler(writes(deleteRule)),
  },
  exports: {
    file: rpc.exports.file.handler(({ context, input, signal }) => streamExport(context.ledger, input, signal)),
  },
  testing: {
    contents: rpc.testing.contents.handler(({ context }) => testingDatabaseOf(context).contents()),
    reset: rpc.testing.reset.handler(({ context, input }) =>
      testingDatabaseOf(context).reset({ seen: input.seen, actor: context.caller.name }),
    ),
  },
  history: {
    list: rpc.history.list.handler(reads(listHistory)),
    changes: rpc.history.changes.handler(reads(listChanges)),
    revert: rpc.history.revert.handler(writes(revertWrite)),
    watch: rpc.history.watch.handler(({ context, input, signal }) => watchChanges(context.ledger, input.since, signal)),
  },
});
