import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { refusalFrom, type LedgerClient } from '@lek/contract';
import { money, type TransactionDraft, type TransactionId } from '@lek/domain';
import { lightClient, Unanswered } from './light-client.ts';

/** What the visitors saw, which the ledger is held against afterwards. */
export class Tally {
  readonly waitsMs: number[] = [];
  readonly savedKeys: string[] = [];
  /** For each contested transaction, the versions that its edits were told they had made. */
  readonly editedVersions = new Map<TransactionId, number[]>();
  /** Edits that were cut off, and so may or may not have been stored. */
  unansweredEdits = 0;
  conflicts = 0;
  events = 0;
  readonly failures: string[] = [];
}

export interface Visit {
  readonly tally: Tally;
  readonly token: string;
  /** In the order that they are tried. */
  readonly urls: readonly string[];
  /** A receipt for this many minor units. */
  receipt(amount: number): TransactionDraft;
  /** Each edit of one adds a minor unit to it, so a lost update leaves it short. */
  readonly contested: readonly TransactionId[];
  readonly everyMs: number;
  readonly actions: number;
  /** Called after each action. */
  onAction(): void;
  /** Ends the event stream, and any actions that are left. */
  readonly until: AbortSignal;
}

/** For reads, and saves that carry a key. */
function repeatedIfUnanswered<Result>(call: () => Promise<Result>): Promise<Result> {
  return call().catch((error: unknown) => (error instanceof Unanswered ? call() : Promise.reject(error)));
}

async function listen(ledger: LedgerClient, { tally, until }: Visit): Promise<void> {
  let since: number | undefined;
  while (!until.aborted) {
    try {
      for await (const { revision } of await ledger.history.watch({ since }, { signal: until })) {
        since = revision;
        tally.events++;
      }
    } catch {
      await sleep(250);
    }
  }
}

async function save(ledger: LedgerClient, { tally, receipt }: Visit): Promise<void> {
  const key = randomUUID();
  await repeatedIfUnanswered(() => ledger.transactions.create({ ...receipt(1234), key }));
  tally.savedKeys.push(key);
}

async function edit(ledger: LedgerClient, { tally, receipt, contested }: Visit, turn: number): Promise<void> {
  const id = contested[turn % contested.length] ?? 0;
  const stored = await repeatedIfUnanswered(() => ledger.transactions.get({ id }));
  const amount = 1 - (stored.items[0]?.amount ?? money(0));
  try {
    const { transaction } = await ledger.transactions.update({ ...receipt(amount), id, version: stored.version });
    tally.editedVersions.get(stored.id)?.push(transaction.version);
  } catch (error) {
    if (refusalFrom(error)?.code === 'CONFLICT') tally.conflicts++;
    else if (error instanceof Unanswered) tally.unansweredEdits++;
    else throw error;
  }
}

const page = (ledger: LedgerClient): Promise<unknown> =>
  repeatedIfUnanswered(() => ledger.transactions.list({ limit: 50 }));
const summary = (ledger: LedgerClient): Promise<unknown> => repeatedIfUnanswered(() => ledger.reports.summary({}));
const ROUND = [page, summary, save, page, edit, summary, page, save, summary, page];

/** One signed-in client, which holds an event stream open and acts at a steady pace. */
export async function visit(plan: Visit, number: number): Promise<void> {
  const { tally, everyMs, actions, until } = plan;
  const ledger = lightClient(plan.urls, plan.token);
  void listen(ledger, plan);
  await sleep(Math.random() * everyMs);
  for (let turn = number; turn < number + actions && !until.aborted; turn++) {
    const startMs = performance.now();
    try {
      await ROUND[turn % ROUND.length]?.(ledger, plan, number);
      tally.waitsMs.push(performance.now() - startMs);
    } catch (error) {
      tally.failures.push(String(error));
    }
    plan.onAction();
    await sleep(Math.max(0, startMs + everyMs - performance.now()));
  }
}
