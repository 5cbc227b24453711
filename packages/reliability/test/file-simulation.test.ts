import { renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ORMS } from '@lek/contract/orms';
import { backends, openFamily, openTerminal, otherProgram, paidFrom, parents, scratchFolder } from '@lek/testing';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isSoak, seed } from './effort.ts';
import { Household } from './household.ts';

// Things happen to the ledger while callers save. The rule: an acknowledged save is in the ledger, or in a copy that LEK has named.

const STEPS_IN_A_RUN = 16;
const RUNS = isSoak ? 15 : 1;

const anyOf = (values, choice) => values[choice % values.length];

const ON_ANY_DATABASE = {
  backUp: (home) => home.backups().create(),

  async restore(home, choice) {
    const { backups } = await home.backups().list();
    await home.backups().restore(anyOf(backups, choice));
  },

  async restoreByCommand(home, choice) {
    const { path } = anyOf((await home.backups().list()).backups, choice);
    expect(await home.terminal.lek('--orm', home.orm, 'restore', path)).toMatchObject({ status: 0 });
  },

  async reopen(home) {
    await home.ledger.close();
    home.orm = anyOf(ORMS, ORMS.indexOf(home.orm) + 1);
    await home.open();
  },
};

const ON_A_FILE = {
  move: (home) => renameSync(home.location, join(home.folder, `moved ${home.acknowledged.length}.lek`)),
  delete: (home) => rmSync(home.location),
  replace: (home, choice) => otherProgram.replaces(home.location, anyOf(home.copies, choice)),
  writeOver: (home, choice) => otherProgram.copies(anyOf(home.copies, choice), home.location),
  damage: (home, choice) =>
    otherProgram.damages(home.location, (choice % (statSync(home.location).size / 4096 - 10)) * 4096),
  readElsewhere: (home) => otherProgram.reads(home.location, 'select count(*) from transactions'),
  checkpointElsewhere: (home) => otherProgram.reads(home.location, 'pragma wal_checkpoint(truncate)'),

  async copy(home) {
    home.copies.push(join(home.folder, `copy ${home.copies.length}.lek`));
    await otherProgram.copies(home.location, home.copies.at(-1));
  },

  async moveAndBack(home) {
    renameSync(home.location, `${home.location}.away`);
    await sleep(60);
    renameSync(`${home.location}.away`, home.location);
  },
};
const HARMLESS = new Set([...Object.keys(ON_ANY_DATABASE), 'readElsewhere', 'checkpointElsewhere', 'copy']);

async function run(backend, operations, steps) {
  const first = await openFamily(backend);
  const draft = first.draft(paidFrom('Joint wallet').item(-999, parents));
  await first.open.close();
  const folder = await scratchFolder();
  const terminal = await openTerminal({ LEK_DB: first.location, LEK_BACKUPS: join(folder, 'backups') });
  const home = new Household(first.location, backend.orm, folder, draft, terminal);
  await home.open();
  await operations.copy?.(home);
  await operations.backUp(home);

  const callers = Promise.all(['Ann', 'Bo'].map((caller) => home.keepSaving(caller)));
  callers.catch(() => {});
  try {
    for (const [name, choice] of steps) {
      await sleep(choice % 90);
      await operations[name](home, choice);
      expect(HARMLESS.has(name) ? home.ledger.halt() : undefined).toBeUndefined();
      await sleep(choice % 70);
      await home.goOn(choice >> 8);
    }
  } finally {
    home.isSaving = false;
    await callers.finally(() => home.ledger.close());
  }
  expect(await home.lostSaves()).toEqual([]);
  return home.acknowledged.length;
}

describe.skipIf(process.platform === 'win32').each(backends.map((backend, index) => ({ ...backend, index })))(
  'the simulation of mishaps, starting with $orm on $database',
  ({ index, ...backend }) => {
    const isFile = backend.database === 'sqlite';
    const operations = { ...ON_ANY_DATABASE, ...(isFile && ON_A_FILE) };
    const names = Object.keys(operations);

    it('loses no acknowledged save', { timeout: isSoak ? 0 : 300_000 }, async () => {
      // Every kind of step once, in any order, and then some.
      const count = isFile || isSoak ? STEPS_IN_A_RUN : names.length;
      const anyOrder = fc.shuffledSubarray(names, { minLength: names.length });
      const anySteps = fc.tuple(anyOrder, fc.array(fc.nat(), { minLength: count, maxLength: count }));
      let saves = 0;
      const keepsEverySave = fc.asyncProperty(fc.noBias(anySteps), async ([order, choices]) => {
        saves += await run(
          backend,
          operations,
          choices.map((choice, step) => [order[step] ?? anyOf(names, choice >> 12), choice]),
        );
      });
      // The steps follow from the seed, but where they fall among the saves does not, so a case is not shrunk.
      await fc.assert(keepsEverySave, { seed: seed + index, numRuns: RUNS, endOnFailure: true });
      expect(saves).toBeGreaterThan(count);
      if (isSoak) console.log(`${backend.orm} on ${backend.database}: ${RUNS * count} steps, ${saves} saves`);
    });
  },
);
