import { tmpdir } from 'node:os';
import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { openLedger, type OpenLedger } from '@lek/backend';
import type { Orm } from '@lek/contract/orms';
import { admit } from '@lek/service/sign-ins';
import type { Cursor, LedgerClient } from '@lek/contract';
import { localDayOf, money, type TransactionDraft } from '@lek/domain';
import { LEK } from '../bench/programs.ts';
import { startServer } from './servers.ts';
import { Tally, visit } from './visitor.ts';

const CONTESTED = 3;
/** How far behind its pace a run may fall before it is stopped. */
const MAX_OVERRUN_MS = 120_000;

export interface Load {
  /** A ledger with a family in it. */
  readonly location: string;
  readonly orm: Orm;
  readonly clients: number;
  readonly everyMs: number;
  /** For each client. */
  readonly actions: number;
  /** With two, the first is killed midway. */
  readonly servers: 1 | 2;
}

export interface LoadResult {
  readonly tally: Tally;
  readonly seconds: number;
  /** Of the server that lasted, which by the end has every client. */
  readonly memoryMb: number;
  readonly faults: readonly string[];
}

async function receiptMaker(client: LedgerClient, description: string): Promise<(amount: number) => TransactionDraft> {
  const { accounts, categories } = await client.family.get();
  const [account, category] = [accounts[0], categories.find(({ kind }) => kind === 'expense')];
  if (!account || !category) throw new Error('the ledger needs an account and a category');
  const date = localDayOf(Date.now());
  return (amount) => ({
    date,
    description,
    byId: null,
    movements: [{ accountId: account.id, amount: money(-amount) }],
    items: [{ description: '', categoryId: category.id, amount: money(-amount), split: account.owners }],
  });
}

async function faultsOf(client: LedgerClient, tally: Tally, description: string): Promise<string[]> {
  const faults = [...tally.failures];
  const stored: string[] = [];
  let after: Cursor | undefined;
  do {
    const { transactions, next } = await client.transactions.list({
      criteria: { text: description },
      after,
      limit: 500,
    });
    stored.push(...transactions.filter(({ id }) => !tally.editedVersions.has(id)).map(({ key }) => key));
    after = next ?? undefined;
  } while (after);
  if (stored.toSorted().join() !== tally.savedKeys.toSorted().join()) {
    faults.push(`${tally.savedKeys.length} saves were acknowledged, but they are not the ${stored.length} stored`);
  }

  let unacknowledged = 0;
  for (const [id, versions] of tally.editedVersions) {
    const { version, items } = await client.transactions.get({ id });
    const whole =
      items[0]?.amount === -version &&
      new Set(versions).size === versions.length &&
      versions.every((made) => made <= version);
    if (!whole) faults.push(`transaction ${id} lost an update`);
    unacknowledged += version - 1 - versions.length;
  }
  if (unacknowledged > tally.unansweredEdits) faults.push('an edit that was refused was stored');
  return faults;
}

/** Tokens are made directly, as hashing hundreds of passwords would take longer than the run. */
async function tokensFor(open: OpenLedger, count: number): Promise<string[]> {
  const user = await open.client().users.add({ name: randomUUID(), role: 'admin', password: randomUUID() });
  const tokens = [];
  while (tokens.length < count) tokens.push((await admit(open.ledger, user)).token);
  return tokens;
}

/** Runs clients against real servers, then holds the ledger against what they were told. */
export async function runLoad({ location, orm, clients, everyMs, actions, servers: count }: Load): Promise<LoadResult> {
  await using cleanUp = new AsyncDisposableStack();
  const open = cleanUp.adopt(await openLedger({ backupRoot: tmpdir, location, orm }), (ledger) => ledger.close());
  const client = open.client();
  const description = `Load ${randomUUID().slice(0, 8)}`;
  const receipt = await receiptMaker(client, description);
  const tokens = await tokensFor(open, clients);
  const tally = new Tally();
  while (tally.editedVersions.size < CONTESTED) {
    const { transaction } = await client.transactions.create({ ...receipt(1), key: randomUUID() });
    if (transaction) tally.editedVersions.set(transaction.id, []);
  }

  const start = async (): ReturnType<typeof startServer> =>
    cleanUp.adopt(await startServer(location, orm), (server) => server.stop('SIGTERM'));
  const [lasting, doomed] = await Promise.all([start(), count === 2 ? start() : undefined]);
  const urls = doomed ? [doomed.url, lasting.url] : [lasting.url];
  const finished = new AbortController();
  const until = AbortSignal.any([finished.signal, AbortSignal.timeout(actions * everyMs + MAX_OVERRUN_MS)]);
  setMaxListeners(0, until);
  let done = 0;
  const onAction = (): void => {
    if (++done === Math.ceil((clients * actions) / 2)) void doomed?.stop('SIGKILL');
  };
  const plan = { tally, receipt, contested: [...tally.editedVersions.keys()], everyMs, actions, onAction, until };
  const startMs = performance.now();
  await Promise.all(
    tokens.map((token, number) => visit({ ...plan, token, urls: number % 2 ? urls.toReversed() : urls }, number)),
  );
  const seconds = (performance.now() - startMs) / 1000;
  finished.abort();

  const memoryMb = lasting.memoryMb();
  const faults = await faultsOf(client, tally, description);
  const check = spawnSync(process.execPath, [LEK, 'check'], {
    env: { ...process.env, LEK_DB: location, LEK_ORM: orm },
    encoding: 'utf8',
  });
  if (check.status !== 0) faults.push(`lek check: ${check.stdout}${check.stderr}`);
  return { tally, seconds, memoryMb, faults };
}
