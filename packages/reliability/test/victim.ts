// Does one kind of write again and again, and prints the number of each that has been acknowledged, until it is killed.
import { tmpdir } from 'node:os';
import { writeSync } from 'node:fs';
import { join } from 'node:path';
import { openLedger } from '@lek/backend';
import { backUp, BackupFolder, restore } from '@lek/backend/backups';
import { LedgerDocument } from '@lek/formats/document';
import { importDocument } from '@lek/service/document';
import { databaseAt, MIGRATIONS } from '@lek/database';
import { addDays } from '@lek/domain';

const [kind, orm, location, folder] = process.argv.slice(2);
const open = await openLedger({ backupRoot: tmpdir, location, orm });
const client = open.client();
const { accounts, categories, participants } = await client.family.get();

const save = (round) =>
  client.transactions.create({
    key: `save ${round}`,
    date: '2026-01-03',
    description: 'Saved',
    movements: [{ accountId: accounts[0].id, amount: -101 }],
    items: [{ categoryId: categories[0].id, amount: -101, split: { [participants[0].id]: 1 } }],
  });

const WORK = {
  saves: save,

  async imports(round) {
    const transactions = Array.from({ length: 510 }, () => ({
      date: addDays('2020-01-01', round),
      description: 'Imported',
      movements: [{ account: 'Joint wallet', amount: -101 }],
      items: [{ category: 'Groceries', amount: -101, split: { Son: 1 } }],
    }));
    await importDocument(open.ledger, await LedgerDocument.of({ lek: 1, currency: 'USD', transactions }));
  },

  posts: (round) => client.posts.create({ through: addDays('2020-01-01', round) }),

  async migrations(round) {
    const later = Array.from(
      { length: round },
      (_, step) => () =>
        `create table later_${step} as select * from shares; update participants set colour = colour + 1;`,
    );
    await (await databaseAt(location, [...MIGRATIONS, ...later])).prepare();
  },

  async backups(round) {
    await save(round);
    await backUp({ location, orm }, join(folder, 'backup.lek'));
  },

  restores: (round) =>
    restore(
      { location, orm, folder: new BackupFolder(folder, location), atMs: Date.now(), actor: null },
      join(folder, `${round % 2}.lek`),
    ),
};

for (let round = 0; ; round += 1) {
  if (round > 0) await WORK[kind](round);
  writeSync(1, `${round}\n`);
}
