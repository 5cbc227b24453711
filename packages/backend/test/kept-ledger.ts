import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { backends, openFamily, paidFrom, parents, runSql, runToEnd, scratchFolder } from '@lek/testing';
import { onTestFinished } from 'vitest';
import { backupRootsOf } from '@lek/host/backup-roots';
import { placesOf } from '@lek/host/settings';
import { openLedger } from '../src/index.ts';

export const onFiles = backends.filter(({ database }) => database === 'sqlite');

export const storedIn = async (location) =>
  (await runSql(location, 'select description from transactions order by id')).map(({ description }) => description);

/** The family's ledger with a home of its own, spoken to by the descriptions of its transactions. */
export async function keptLedger(backend, options = {}) {
  const first = await openFamily(backend);
  const draft = first.draft(paidFrom('Joint wallet').item(-1000, parents));
  await first.open.close();
  const scratch = await scratchFolder();
  const places = placesOf(join(scratch, 'home'));
  const backupRoot = () => backupRootsOf(places);

  async function openAt(location, more = {}) {
    const open = await openLedger({ location, orm: backend.orm, backupRoot, ...options, ...more });
    onTestFinished(() => open.close());
    const client = open.client();
    return {
      location,
      open,
      client,
      save: async (description, key = randomUUID()) =>
        (await client.transactions.create({ ...draft, description, key })).transaction,
      stored: async () =>
        (await client.transactions.list({ limit: 500 })).transactions
          .map(({ description }) => description)
          .toReversed(),
      backUp: async () => (await client.backups.create()).backups[0],
      backups: async () => (await client.backups.list()).backups,
    };
  }
  return { ...(await openAt(first.location)), openAt, scratch, places, backupRoot, draft };
}

/** Permissions mean nothing to root, which here becomes another user once `warmUp` has loaded the code. */
export function runAsUser({ orm, location, scratch }, warmUp, script) {
  const whole = `
    import fs from 'node:fs';
    import { dirname } from 'node:path';
    import { openLedger } from ${JSON.stringify(new URL('../src/index.ts', import.meta.url))};
    const options = { ...${JSON.stringify({ location, orm })}, backupRoot: () => ${JSON.stringify(scratch)} };
    ${warmUp}
    if (process.getuid() === 0) {
      for (const path of [options.location, dirname(options.location)]) fs.chownSync(path, 65534, 65534);
      process.setuid(65534);
    }
    fs.chmodSync(options.location, 0o444);
    ${script}`;
  return runToEnd(process.execPath, ['--input-type=module', '-e', whole], {});
}
