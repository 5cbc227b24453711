import { parseArgs } from 'node:util';
import { ORMS } from '@lek/contract/orms';
import { removeLedger } from '@lek/backend';
import { tableOf } from '@lek/domain';
import { startPostgres } from '@lek/testing/postgres';
import { runLek } from '../bench/programs.ts';
import { describeMachine } from '../timing/machine.ts';
import { rounded } from '../timing/rounded.ts';
import { percentile } from '../timing/rounds.ts';
import { runLoad, type LoadResult } from './load.ts';

const MAX_CLIENTS = 1000;
const MAX_SECONDS = 600;
const USAGE = `npm run bench:load -- [--clients 200] [--seconds 40] [--transactions 10000] [--orm ORM]
At most ${MAX_CLIENTS} clients and ${MAX_SECONDS} seconds.`;

const { values } = parseArgs({
  options: {
    clients: { type: 'string', default: '200' },
    seconds: { type: 'string', default: '40' },
    transactions: { type: 'string', default: '10000' },
    orm: { type: 'string', multiple: true, default: [...ORMS] },
  },
});
const [clients, seconds] = [Number(values.clients), Number(values.seconds)];
const orms = ORMS.filter((orm) => values.orm.includes(orm));
if (!(clients >= 1 && clients <= MAX_CLIENTS && seconds >= 1 && seconds <= MAX_SECONDS && orms.length > 0)) {
  console.error(USAGE);
  process.exit(2);
}

function figuresOf(result: LoadResult, alone: LoadResult): string[] {
  const { tally, memoryMb, seconds: duration } = result;
  const p95 = percentile(tally.waitsMs, 95);
  const edits = [...tally.editedVersions.values()].flat().length;
  return [
    tally.waitsMs.length / duration,
    percentile(tally.waitsMs, 50),
    p95,
    p95 / percentile(alone.tally.waitsMs, 95),
    memoryMb,
    tally.savedKeys.length,
    edits,
    tally.conflicts,
    result.faults.length,
  ].map(rounded);
}

console.log(`${values.transactions} transactions on ${describeMachine()}`);
const rows = [
  [
    'ORM',
    'clients',
    'actions/s',
    'p50 ms',
    'p95 ms',
    'p95 ratio',
    'server MB',
    'saves',
    'edits',
    'conflicts',
    'faults',
  ],
];
const postgres = await startPostgres({ durable: true });
try {
  for (const orm of orms) {
    console.error(`Running ${orm}…`);
    const location = postgres.url;
    await runLek(['sample', '--transactions', values.transactions, '--seed', '1', '--db', location, '--orm', orm]);
    // Alone it acts faster, for enough actions to have a 95th percentile.
    const alone = await runLoad({ location, orm, clients: 1, everyMs: 100, actions: seconds * 5, servers: 1 });
    const crowd = await runLoad({ location, orm, clients, everyMs: 1000, actions: seconds, servers: 2 });
    rows.push([orm, '1', ...figuresOf(alone, alone)], [orm, String(clients), ...figuresOf(crowd, alone)]);
    for (const fault of new Set([...alone.faults, ...crowd.faults])) {
      console.error(`FAULT: ${fault}`);
      process.exitCode = 1;
    }
    await removeLedger(location);
  }
} finally {
  await postgres.stop();
}
console.log(tableOf(rows));
