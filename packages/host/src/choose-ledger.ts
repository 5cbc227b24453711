import type { OpenLedger } from '@lek/backend';
import type { DatabaseChoice, HostStatus, NewFamily } from '@lek/contract';
import type { Orm } from '@lek/contract/orms';
import { absolute } from '@lek/database';
import { currencyOf, type Currency, type LocalDate } from '@lek/domain';
import { freeLocation, taken } from './current.ts';
import { lastUsedLedger, readSettings, saveSettings } from './settings.ts';

import type { AppHost } from './app-host.ts';

export function createLedger(
  host: AppHost,
  input: { currency: Currency; family: NewFamily; location?: string },
): Promise<HostStatus> {
  return host.change(async () => {
    const location = absolute(input.location ?? freeLocation(host.current, host.places));
    await make(host, location, input.currency, async (ledger) => {
      if (!ledger.created) throw taken(location, host.places);
      await ledger.client().family.setUp(input.family);
    });
  });
}

/** The sample has a file of its own, so that it is never in the way of the family's ledger. */
export function openSample(host: AppHost, today: LocalDate): Promise<HostStatus> {
  return host.change(async () => {
    const testing = host.database() === 'testing';
    const location = testing ? host.places.testingLedger : host.places.sampleLedger;
    await make(host, location, currencyOf('USD'), async (ledger) => {
      // Not `created`: a sample that was cut off while it was being filled is there, but empty.
      const { participants } = await ledger.client().family.get();
      if (participants.length === 0) await host.options.fillWithSample(ledger, today);
      else if (testing) throw taken(location, host.places);
    });
  });
}

export function chooseDataAccess(
  host: AppHost,
  { orm, database }: { orm?: Orm; database?: DatabaseChoice },
): Promise<HostStatus> {
  return host.change(async () => {
    const was = host.database();
    const staying = (database ?? was) === was;
    host.orm = orm ?? host.orm;
    saveSettings(host.places, { orm: host.orm, database: database ?? was });
    if (staying && host.current.signIn) return;
    const settings = { ...readSettings(host.places), database: database ?? was };
    await host.reopen(staying ? host.current.location : lastUsedLedger(settings, host.places));
  });
}

async function make(
  host: AppHost,
  location: string,
  currency: Currency,
  fill: (ledger: OpenLedger) => Promise<void>,
): Promise<void> {
  const ledger = await host.openAt(location, currency);
  try {
    await fill(ledger);
  } catch (error) {
    await ledger.discard();
    throw error;
  }
  await host.enter(location, ledger);
}
