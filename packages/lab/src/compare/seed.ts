import { createReadStream, createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import type { OpenLedger } from '@lek/backend';
import { LedgerDocument } from '@lek/formats/document';
import { importDocument } from '@lek/service/document';
import { addDays, dayNumber, localDate, type LocalDate } from '@lek/domain';
import { SAMPLE_CURRENCY, sampleDocument } from '@lek/sample';

export const RARE_WORD = 'piano';

const RARE_TRANSACTIONS = 12;
/** Fixed, so that runs on different days compare. */
const SAMPLE = { seed: 1, today: localDate('2025-12-31') };

export function writeSampleDocument(path: string, transactions: number): Promise<void> {
  return pipeline(sampleDocument({ ...SAMPLE, transactions }), createWriteStream(path));
}

export async function importFile({ ledger }: OpenLedger, path: string): Promise<unknown> {
  return importDocument(ledger, await LedgerDocument.open(() => createReadStream(path)));
}

/** Adds a supermarket receipt, with two movements and three items, under each of these headings. */
export async function addTransactions(
  { ledger }: OpenLedger,
  headings: readonly { description: string; date: LocalDate }[],
): Promise<void> {
  const movements = [
    { account: 'Joint wallet', amount: -2000 },
    { account: "Son's wallet", amount: -500 },
  ];
  const items = [
    { description: 'Food', category: 'Groceries', amount: -1600, split: { Father: 1, Mother: 1 } },
    { description: 'Sardines', category: 'Groceries', amount: -400, split: { Father: 1 } },
    { description: 'Toy', category: 'Toys', amount: -500, split: { Son: 1 } },
  ];
  const transactions = headings.map((heading) => ({ ...heading, movements, items }));
  await importDocument(ledger, await LedgerDocument.of({ lek: 1, currency: SAMPLE_CURRENCY, transactions }));
}

/** The sample repeats all its words, so a rare one is spread over its years. */
export async function addRareWord(open: OpenLedger): Promise<void> {
  const { transactions } = open.client();
  const first = await transactions.get({ id: 1 });
  const [last = first] = (await transactions.list({ limit: 1 })).transactions;
  const step = (dayNumber(last.date) - dayNumber(first.date)) / RARE_TRANSACTIONS;
  const dates = Array.from({ length: RARE_TRANSACTIONS }, (_, index) => addDays(first.date, Math.floor(index * step)));
  const headings = dates.map((date) => ({ date, description: `Snacks for the ${RARE_WORD} tuner` }));
  await addTransactions(open, headings);
}
