import { realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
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

/** However it is named: by a relative path, or through a link. */
export function isTestingLedger(location: string, places: Places): boolean {
  return realPathOf(location) === realPathOf(places.testingLedger);
}
