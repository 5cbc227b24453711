import { removeLedger } from '@lek/backend';
import { backends, scratchFolder, scratchLocation } from '@lek/testing';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isSoak, seed } from './effort.ts';
import { ledgerOperations } from './ledger-operations.ts';
import { transactionOperations } from './transaction-operations.ts';
import { Choices, World } from './world.ts';

const operations = { ...transactionOperations, ...ledgerOperations };
const OFTEN = {
  create: 30,
  edit: 16,
  undo: 24,
  tick: 10,
  delete: 8,
  resplit: 8,
  ask: 8,
  reopenPost: 6,
  backUpOrRestore: 2,
  reopen: 1,
};

const anyStep = fc.tuple(
  fc.oneof(...Object.keys(operations).map((name) => ({ arbitrary: fc.constant(name), weight: OFTEN[name] ?? 4 }))),
  fc.array(fc.nat(), { minLength: 6, maxLength: 6 }),
);

const OPERATIONS_WANTED = isSoak ? Number(process.env.LEK_SOAK_OPERATIONS ?? 100_000) / backends.length : 200;
const LONGEST_RUN = 250;
const COMPARE_EVERY = 25;
const SHRINKING_MS = 60_000;

async function run(world, steps) {
  await world.setUp();
  for (const [index, [name, numbers]] of steps.entries()) {
    const choices = new Choices(numbers);
    const transactions = world.model.all('transaction');
    // Those that take a third argument need a transaction to work on.
    const operation = operations[name].length === 3 && transactions.length === 0 ? operations.create : operations[name];
    await operation(world, choices, transactions.length > 0 ? choices.of(transactions) : undefined);
    if ((index + 1) % COMPARE_EVERY === 0) await world.compareEverything();
  }
  await world.compareEverything();
  expect(await world.problems()).toEqual([]);
}

describe.each(backends.map((backend, index) => ({ ...backend, index })))(
  'the simulation, starting with $orm on $database',
  ({ index, ...backend }) => {
    it('finds the service and the model in agreement', { timeout: isSoak ? 0 : 300_000 }, async () => {
      const [location, folder] = [await scratchLocation(backend), await scratchFolder()];
      const outcomes = {};
      let done = 0;
      let failedAtMs = Infinity;
      const agrees = fc.asyncProperty(
        fc.noBias(fc.array(anyStep, { maxLength: LONGEST_RUN, size: 'max' })),
        async (steps) => {
          // Each try at a smaller case replays it, so the search is cut short: the rest count as passing.
          if (Date.now() > failedAtMs + SHRINKING_MS) return;
          const world = Object.assign(new World({ location, folder, orm: backend.orm }), { outcomes });
          try {
            await run(world, steps);
            done += steps.length;
          } catch (error) {
            failedAtMs = Math.min(failedAtMs, Date.now());
            throw error;
          } finally {
            await world.ledger?.close();
            await removeLedger(location);
          }
        },
      );
      // A failure prints its seed, and the shortest case that still fails.
      for (let round = 0; done < OPERATIONS_WANTED; round += 1)
        await fc.assert(agrees, { seed: seed + index * 10_000 + round, numRuns: 1 });

      expect(Object.keys(outcomes)).toEqual(expect.arrayContaining(['done', 'CONFLICT', 'LOCKED', 'INVALID']));
      if (isSoak) console.log(`${backend.orm} on ${backend.database}: ${done} operations`, outcomes);
    });
  },
);
