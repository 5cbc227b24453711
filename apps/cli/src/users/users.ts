import { openLedger } from '@lek/backend';
import type { LedgerClient, Role } from '@lek/contract';
import { findNamed, refusal } from '@lek/domain';
import type { LedgerOptions } from '../ledger-options.ts';
import { print, printJson, say } from '../terminal.ts';
import { readPassword } from './password.ts';

export interface PasswordFlags {
  readonly passwordStdin?: boolean;
}

export interface AddFlags extends PasswordFlags {
  readonly role: Role;
  readonly participant?: string;
}

async function withClient(options: LedgerOptions, work: (client: LedgerClient) => Promise<void>): Promise<void> {
  const ledger = await openLedger(options);
  await work(ledger.client()).finally(() => ledger.close());
}

function named<Found extends { name: string }>(records: readonly Found[], kind: string, name: string): Found {
  const found = findNamed(records, name);
  if (!found) throw refusal('nameNotFound', { kind, name });
  return found;
}

export function add(
  options: LedgerOptions,
  name: string,
  { role, participant, passwordStdin }: AddFlags,
): Promise<void> {
  return withClient(options, async ({ family, users }) => {
    const person =
      participant === undefined ? undefined : named((await family.get()).participants, 'participant', participant);
    const user = await users.add({
      name,
      role,
      participantId: person?.id,
      password: await readPassword(passwordStdin),
    });
    say(`${user.name} can now sign in, as ${role === 'viewer' ? 'a' : 'an'} ${role}.`);
  });
}

export function list(options: LedgerOptions, { json }: { json?: boolean }): Promise<void> {
  return withClient(options, async ({ family, users }) => {
    const { participants } = await family.get();
    const rows = (await users.list()).map(({ name, role, participantId }) => ({
      name,
      role,
      participant: participants.find(({ id }) => id === participantId)?.name ?? null,
    }));
    if (json) return printJson(rows);
    if (rows.length === 0) say('There are no users yet. Add one with "lek user add NAME --role admin".');
    for (const { name, role, participant } of rows) await print([name, role, participant ?? ''].join('\t').trimEnd());
  });
}

export function passwd(options: LedgerOptions, name: string, { passwordStdin }: PasswordFlags): Promise<void> {
  return withClient(options, async ({ users }) => {
    const { id, version } = named(await users.list(), 'user', name);
    const user = await users.update({ id, version, password: await readPassword(passwordStdin) });
    say(`${user.name} has a new password, and is signed out everywhere.`);
  });
}

export function remove(options: LedgerOptions, name: string): Promise<void> {
  return withClient(options, async ({ users }) => {
    const user = await users.remove(named(await users.list(), 'user', name));
    say(`${user.name} can no longer sign in.`);
  });
}
