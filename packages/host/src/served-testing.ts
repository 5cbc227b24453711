import type { OpenLedger } from '@lek/backend';
import { emptyLedger } from '@lek/backend/backups';
import type { TestingDatabase } from '@lek/contract';
import type { Orm } from '@lek/contract/orms';
import { backupRootsOf } from './backup-roots.ts';
import { isTestingLedger, refuseIfTestingIsLinked, type Places } from './places.ts';
import { refuseIfChanged, testingContentsAt } from './testing-contents.ts';

/** What lets a server's admins reset its ledger, if that is the testing database. */
export function servedTesting(open: OpenLedger, orm: Orm, places: Places): TestingDatabase | undefined {
  if (!isTestingLedger(open.location, places)) return undefined;
  // Its own path, and not the one that it was opened by, which may be a link that leads elsewhere by now.
  const address = { location: places.testingLedger, orm, backupRoot: () => backupRootsOf(places) };
  return {
    contents: () => testingContentsAt(address),
    async reset({ seen, actor }) {
      refuseIfTestingIsLinked(places);
      // This refuses if another file has been put in its place since it was opened.
      await open.checkWritable();
      await emptyLedger(address.location, {
        atMs: open.ledger.nowMs(),
        actor,
        check: () => refuseIfChanged(address, seen),
      });
      open.ledger.writes.announce();
      return testingContentsAt(address);
    },
  };
}
