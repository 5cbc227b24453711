import type { HostStatus } from '@lek/contract';
import { dialectOf, explainingOutages } from '@lek/database';
import { contentsOf, kindOfFile } from '@lek/database/backups';
import { contentsShown, isKeptAsBackup } from '@lek/backend/backups';
import { readSettings, type Places } from './settings.ts';

/** What to offer in place of opening a file that is a backup. One that was copied over the app's ledger is that ledger. */
export async function offerFor(location: string, places: Places): Promise<HostStatus['offeredBackup']> {
  if (dialectOf(location) !== 'sqlite') return null;
  if ([places.firstLedger, ...readSettings(places).recent].includes(location) && !(await isKeptAsBackup(location)))
    return null;
  if ((await explainingOutages(location, () => kindOfFile(location))) !== 'backup') return null;
  return { path: location, contents: await contentsOf(location).then(contentsShown, () => null) };
}
