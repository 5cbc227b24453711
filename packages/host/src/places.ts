import { lstatSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { looksLikeAddress } from '@lek/database/location';
import { refusal } from '@lek/domain';
import envPaths from 'env-paths';

export interface Places {
  readonly settingsFile: string;
  readonly data: string;
  readonly logs: string;
  readonly firstLedger: string;
  readonly sampleLedger: string;
  readonly testingLedger: string;
}

/** Where this system expects an app's files, or all in one folder if `home` names one. */
export function placesOf(home = process.env.LEK_HOME): Places {
  const { config, data, log } = home
    ? { config: resolve(home), data: resolve(home), log: resolve(home, 'logs') }
    : envPaths('lek', { suffix: '' });
  return {
    settingsFile: join(config, 'settings.json'),
    data,
    logs: log,
    firstLedger: join(data, 'family.lek'),
    sampleLedger: join(data, 'sample.lek'),
    testingLedger: join(data, 'testing.lek'),
  };
}

function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

/** If so, it may be a real ledger under a second name. */
function isTestingLinked({ testingLedger }: Places): boolean {
  try {
    const file = lstatSync(testingLedger);
    return file.isSymbolicLink() || (file.isFile() && file.nlink > 1);
  } catch {
    return false;
  }
}

/** However it is named: by a relative path, or through a link to it. What it is itself a link to never counts. */
export function isTestingLedger(location: string, places: Places): boolean {
  if (looksLikeAddress(location) || isTestingLinked(places)) return false;
  // A ledger is opened by its resolved path, in which `link/..` has not followed the link.
  return realPathOf(resolve(location)) === realPathOf(places.testingLedger);
}

export function refuseIfTestingIsLinked(places: Places): void {
  if (!isTestingLinked(places)) return;
  throw refusal('testingLedgerLinked', { path: places.testingLedger });
}
