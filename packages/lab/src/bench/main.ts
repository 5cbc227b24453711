import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ORMS } from '@lek/contract/orms';
import { tableOf } from '@lek/domain';
import { describeMachine } from '../timing/machine.ts';
import type { Figure } from './benchmark.ts';
import { BENCHMARKS } from './benchmarks.ts';
import { figureTable } from './report.ts';
import { samplesIn } from './samples.ts';

const USAGE = `npm run bench -- [NAME…] [--transactions N] [--orm ORM] [--keep FOLDER] [--json FILE]

  --keep   keeps the sample ledgers in this folder for the next run
  --json   also writes the figures to this file

${tableOf(
  BENCHMARKS.map(({ name, about, slow }) => [name, slow ? `${about} (only when named)` : about]),
  [0, 1],
)}`;

const { values: options, positionals: names } = parseArgs({
  allowPositionals: true,
  options: {
    transactions: { type: 'string', default: '100000' },
    orm: { type: 'string', multiple: true, default: [...ORMS] },
    keep: { type: 'string' },
    json: { type: 'string' },
    help: { type: 'boolean' },
  },
});

const transactions = Number(options.transactions);
const orms = ORMS.filter((orm) => options.orm.includes(orm));
const chosen = BENCHMARKS.filter(({ name, slow }) => (names.length > 0 ? names.includes(name) : !slow));
const understood =
  Number.isInteger(transactions) &&
  transactions > 0 &&
  orms.length === options.orm.length &&
  chosen.length >= names.length;
if (options.help || !understood) {
  console.error(USAGE);
  process.exit(options.help ? 0 : 2);
}

const root = mkdtempSync(join(tmpdir(), 'lek-bench-'));
process.on('exit', () => rmSync(root, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));
const samples = options.keep ?? root;
mkdirSync(samples, { recursive: true });

const machine = describeMachine();
const results: Record<string, Figure[]> = {};
console.log(`${transactions.toLocaleString('en')} transactions on ${machine}`);

for (const { name, about, run } of chosen) {
  console.log(`\n${name}: ${about}`);
  const folder = mkdtempSync(join(root, name));
  const tools = { scratch: (file: string) => join(folder, file), note: (text: string) => console.error(`  ${text}`) };
  const figures = await Array.fromAsync(run({ transactions, orms, ...tools, ...samplesIn(samples, tools) }));
  rmSync(folder, { recursive: true });
  results[name] = figures.filter(({ value, baseline }) => Number.isFinite(value + baseline.value));
  console.log(figureTable(results[name]));
  if (options.json) writeFileSync(options.json, `${JSON.stringify({ machine, transactions, results }, null, 2)}\n`);
}
