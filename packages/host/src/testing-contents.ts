import { hash } from 'node:crypto';
import { statSync } from 'node:fs';
import { refusalFrom, type HostStatus, type LedgerClient, type TestingContents } from '@lek/contract';
import { refusal } from '@lek/domain';
import { openLedger, removeLedger, type OpenLedgerOptions } from '@lek/backend';
import type { AppHost } from './app-host.ts';
import { refuseIfTestingIsLinked } from './places.ts';

function fingerprintOf(facts: unknown): string {
  return hash('sha256', JSON.stringify(facts));
}

async function contentsOf(client: LedgerClient): Promise<TestingContents> {
  // Read first, so that a write which the counts include but this does not still makes the fingerprint stale.
  const [latest] = (await client.history.list({ limit: 1 })).entries;
  const { currency, participants, accounts } = await client.family.get();
  const { count: transactions } = await client.transactions.count({ criteria: {} });
  const users = await client.users.list();
  const holds = {
    currency,
    people: participants.map(({ name }) => name),
    accounts: accounts.length,
    transactions,
    users: users.length,
    lastChange: latest ? { label: latest.label, atMs: latest.atMs } : null,
  };
  return { holds, problem: null, fingerprint: fingerprintOf([latest, users, holds]) };
}

/** What a reset would delete. A file that cannot be read can be reset too, and is known by its size and time. */
export async function testingContentsAt(address: OpenLedgerOptions): Promise<TestingContents> {
  try {
    const ledger = await openLedger(address);
    return await contentsOf(ledger.client()).finally(() => ledger.close());
  } catch (error) {
    const refusal = refusalFrom(error);
    if (!refusal) throw error;
    if (refusal.code === 'NOT_FOUND') return { holds: null, problem: null, fingerprint: fingerprintOf(null) };
    const file = statSync(address.location, { throwIfNoEntry: false });
    return { holds: null, problem: refusal.message, fingerprint: fingerprintOf([file?.size, file?.mtimeMs]) };
  }
}

/** A caller that names no fingerprint has asked nobody, and is not held to one. */
export async function refuseIfChanged(address: OpenLedgerOptions, seen: string | undefined): Promise<void> {
  if (seen === undefined || (await testingContentsAt(address)).fingerprint === seen) return;
  throw refusal('testingLedgerChanged');
}

/** `seen` is the fingerprint of the contents that the user agreed to lose. */
export function resetTesting(host: AppHost, seen?: string): Promise<HostStatus> {
  return host.change(async () => {
    const address = host.addressOf(host.places.testingLedger);
    refuseIfTestingIsLinked(host.places);
    const inUse = host.database() === 'testing';
    // Asked before leaving, so that a refusal disturbs no window, and again once the saves under way have ended.
    await refuseIfChanged(address, seen);
    if (inUse) await host.leave({ location: address.location });
    try {
      await refuseIfChanged(address, seen);
      await removeLedger(address.location);
    } catch (error) {
      if (inUse) await host.reopen(address.location);
      throw error;
    }
  });
}
