import type { Outputs, Requests } from '@lek/contract';
import type { Ledger } from '../books/ledger.ts';

type Request = Requests['backups'];
type Output = Outputs['backups'];

export async function listBackups(ledger: Ledger): Promise<Output['list']> {
  return (await ledger.backups()).list();
}

export async function createBackup(ledger: Ledger): Promise<Output['create']> {
  await (await ledger.backups()).create(ledger.signal);
  return listBackups(ledger);
}

export async function restoreBackup(ledger: Ledger, { name }: Request['restore']): Promise<Output['restore']> {
  const restored = await (await ledger.backups()).restore({ name, actor: ledger.actor });
  ledger.writes.announce();
  return { ...(await listBackups(ledger)), restored };
}

export async function removeBackup(ledger: Ledger, { name }: Request['remove']): Promise<Output['remove']> {
  await (await ledger.backups()).remove(name);
  return listBackups(ledger);
}
