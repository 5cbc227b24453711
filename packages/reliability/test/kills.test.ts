import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { backUp } from '@lek/backend/backups';
import { FORMAT_VERSION } from '@lek/database';
import { addDays } from '@lek/domain';
import { openFamily, runSql, scratchFolder, TestLedger } from '@lek/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Dice } from '../../sample/src/dice.ts';
import { isSoak, pairsFor, seed } from './effort.ts';

const VICTIM = join(import.meta.dirname, 'victim.ts');
const KILLS_EACH = isSoak ? 9 : 1;
const DAYS = 100;

const twoADay = Array.from({ length: 2 * DAYS }, (_, index) => ({
  date: addDays('2020-01-02', Math.floor(index / 2)),
  description: 'Earlier',
  movements: [{ account: 'Joint wallet', amount: -101 }],
  items: [{ category: 'Groceries', amount: -101, split: { Father: 1 } }],
}));

/** Times the first write, and kills at a random moment within about the next two. Returns how many were acknowledged. */
async function killDuring(args, dice) {
  const victim = spawn(process.execPath, [VICTIM, ...args], { stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => void victim.kill('SIGKILL'));
  const closed = once(victim, 'close');
  const acknowledged = [];
  const firstDone = Promise.withResolvers();
  victim.stdout.on('data', (lines) => {
    acknowledged.push(
      ...String(lines)
        .match(/\n/g)
        .map(() => performance.now()),
    );
    if (acknowledged.length > 1) firstDone.resolve();
  });
  await Promise.race([firstDone.promise, closed]);
  await sleep(dice.roll() * 1.5 * (acknowledged[1] - acknowledged[0]));
  victim.kill('SIGKILL');
  expect(await closed).toEqual([null, 'SIGKILL']);
  return acknowledged.length - 1;
}

const countIn = async (ledger, criteria = {}) => (await ledger.client.transactions.count({ criteria })).count;

/** Each reads how many writes took effect, which is not a whole number if one is half there. */
const KINDS = {
  saves: { writesIn: (ledger) => countIn(ledger, { text: 'saved' }) },

  imports: { writesIn: async (ledger) => (await countIn(ledger, { text: 'imported' })) / 510 },

  posts: {
    most: DAYS,
    async writesIn(ledger) {
      const { posts } = await ledger.client.posts.list({ limit: 500 });
      expect(await countIn(ledger, { posts: { kind: 'posted' } })).toBe(2 * posts.length);
      return posts.length;
    },
  },

  migrations: {
    /** The later formats only add to this one, so it is enough to set the version back. */
    async beforeOpening({ location }, database) {
      const [read, write] =
        database === 'sqlite'
          ? ['select user_version as version from pragma_user_version', 'pragma user_version =']
          : ['select version from lek_format', 'update lek_format set version ='];
      // The killed process's last transaction may still be committing. This waits for it.
      if (database === 'postgres') await runSql(location, `select pg_advisory_xact_lock(${0x4c454b31})`);
      const [{ version }] = await runSql(location, read);
      expect(await runSql(location, 'select min(colour) as colour from participants')).toEqual([
        { colour: version - FORMAT_VERSION },
      ]);
      await expect(runSql(location, `select * from later_${version - FORMAT_VERSION}`)).rejects.toThrow('later_');
      await runSql(location, `${write} ${FORMAT_VERSION}`);
    },
    writesIn: (ledger) => ledger.participant('Father').colour,
  },

  backups: {
    async writesIn(ledger, folder, orm) {
      expect(existsSync(join(folder, 'backup.lek-wal'))).toBe(false);
      const backup = await TestLedger.at(join(folder, 'backup.lek'), orm);
      expect(await backup.problems()).toEqual([]);
      return countIn(backup, { text: 'saved' });
    },
  },

  restores: {
    async prepare(ledger, folder, orm) {
      await backUp({ location: ledger.location, orm }, join(folder, '0.lek'));
      await ledger.client.posts.create({ through: '2020-12-31' });
      await backUp({ location: ledger.location, orm }, join(folder, '1.lek'));
    },
    async writesIn(ledger, folder, orm) {
      // The set-up took two revisions, and each restore takes one.
      const restores = (await ledger.client.history.list({ limit: 1 })).entries[0].revision - 2;
      expect(await ledger.export()).toEqual(
        await (await TestLedger.at(join(folder, `${restores % 2}.lek`), orm)).export(),
      );
      return restores;
    },
  },
};

describe.each(Object.keys(KINDS).map((kind, turn) => ({ kind, turn })))(
  'a process killed during $kind',
  ({ kind, turn }) => {
    const { prepare, beforeOpening, writesIn, most = Infinity } = KINDS[kind];
    const kills = pairsFor(turn).flatMap((backend) => Array.from({ length: KILLS_EACH }, () => backend));

    it.each(kills.map((backend, kill) => ({ ...backend, kill })))(
      'loses nothing it acknowledged, with $orm on $database ($kill)',
      async ({ kill, ...backend }) => {
        const folder = await scratchFolder();
        const before = await openFamily(backend, { transactions: twoADay });
        await prepare?.(before, folder, backend.orm);
        await before.open.close();

        const acknowledged = await killDuring(
          [kind, backend.orm, before.location, folder],
          new Dice(seed + turn * 1000 + kill),
        );
        await beforeOpening?.(before, backend.database);
        const ledger = await before.reopen(backend.orm);
        // A write that changes nothing still takes its turn, so whatever was committing has ended after it.
        await ledger.client.family.save({});
        expect(await writesIn(ledger, folder, backend.orm)).toBeOneOf(
          [acknowledged, acknowledged + 1].map((count) => Math.min(count, most)),
        );
        expect(await ledger.problems()).toEqual([]);
      },
    );
  },
);
