import type { Outputs, Requests } from '@lek/contract';
import { msg, type Message } from '@lek/domain';
import { atVersion, removed } from '../books/repository.ts';
import type { Ledger } from '../books/ledger.ts';
import { loadTransactions } from './find.ts';
import { transactionRepository } from './repository.ts';
import { recordOnce, revisedTransaction } from './record.ts';
import { spendKeys } from './spent-keys.ts';

type Request = Requests['transactions'];
type Output = Outputs['transactions'];

function quoted({ description }: { description: string }): Message {
  return description === '' ? msg('aTransaction') : msg('quoted', { text: description });
}

export function createTransaction(ledger: Ledger, request: Request['create']): Promise<Output['create']> {
  return ledger.write({ event: msg('transactionAdded', { transaction: quoted(request) }) }, async (writing) => ({
    transaction: await recordOnce(writing, request.key, () => request),
  }));
}

export function updateTransaction(ledger: Ledger, request: Request['update']): Promise<Output['update']> {
  return ledger.write({ event: msg('transactionEdited', { transaction: quoted(request) }) }, async (writing) => {
    const stored = atVersion(transactionRepository, await loadTransactions(writing, [request.id]), request);
    const change = revisedTransaction(writing, await writing.family(), stored, request);
    await writing.apply('transaction', [change]);
    return { transaction: change.after };
  });
}

export function deleteTransaction(ledger: Ledger, request: Request['delete']): Promise<Output['delete']> {
  return ledger.write({ event: null }, async (writing) => {
    const stored = atVersion(transactionRepository, await loadTransactions(writing, [request.id]), request);
    writing.event = msg('transactionDeleted', { transaction: quoted(stored) });
    await writing.apply('transaction', [removed(stored)]);
    await spendKeys(writing, [stored.key]);
    return {};
  });
}
