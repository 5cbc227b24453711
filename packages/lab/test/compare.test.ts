import { fileURLToPath } from 'node:url';
import { openStore } from '@lek/backend';
import { backends, runSql, scratchLocation } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { compare, forking } from '../src/compare/index.ts';
import { readable } from '../src/compare/statements.ts';
import { checkAgreement } from '../src/compare/trials.ts';

const launch = forking(fileURLToPath(new URL('../src/compare/worker.ts', import.meta.url)));

async function resultsOf(options) {
  const events = await Array.fromAsync(compare({ launch, transactions: 200, rounds: 1, ...options }));
  return events.filter(({ kind }) => kind === 'result').map(({ result }) => result);
}

describe('the comparison', () => {
  it('measures an operation on the baseline and the three ORMs, with the SQL that each sent', async () => {
    const [page] = await resultsOf({ operations: ['page'] });
    expect(page.measurements.map(({ subject, statementCount }) => `${subject} ${statementCount}`)).toEqual([
      'driver 5',
      'prisma 5',
      'typeorm 5',
      'mikro-orm 5',
    ]);
    expect(page.measurements[1].statements[0].sql).toContain('`main`.`transactions`');
    for (const { storeMs, medianMs } of page.measurements) expect(storeMs).toBeLessThan(medianMs);
  });

  it.runIf(backends.some(({ database }) => database === 'postgres'))(
    'leaves a PostgreSQL database as it was',
    async () => {
      const postgresUrl = await scratchLocation({ database: 'postgres' });
      await (await openStore({ location: postgresUrl, orm: 'typeorm', create: 'EUR' })).store.close();
      const contents = () => runSql(postgresUrl, 'select *, (select count(*) from pg_class) as objects from ledger');
      const before = await contents();
      expect(await resultsOf({ operations: ['callers'], postgresUrl })).toHaveLength(1);
      expect(await contents()).toEqual(before);
    },
    180_000,
  );

  it('stops when it is cancelled', async () => {
    await expect(resultsOf({ signal: AbortSignal.timeout(200) })).rejects.toThrow('was stopped');
  });

  it('refuses what it cannot run', async () => {
    await expect(resultsOf({ operations: ['constructor'] })).rejects.toThrow('there is no operation "constructor"');
    await expect(resultsOf({ transactions: 1 })).rejects.toThrow('takes from 200 to 1,000,000');
    await expect(resultsOf({ operations: ['callers'] })).rejects.toThrow('needs PostgreSQL');
    await expect(resultsOf({ postgresUrl: 'family.lek' })).rejects.toThrow('is not a postgres:// address');
  });

  it('fails if an answer or the books differ', () => {
    const trial = (subject, answer = 'a', contents = 'c') => ({
      subject,
      traced: { answer: 't' },
      turns: [{ answer }],
      contents,
    });
    expect(() =>
      checkAgreement('Save', [trial('driver'), trial('prisma', 'b'), trial('typeorm'), trial('mikro-orm', 'a', 'd')]),
    ).toThrow('Save: the results of prisma and mikro-orm differ from those of driver');
  });
});

it('cuts long lists short and counts repeats', () => {
  const sent = [
    'insert into t values (?, 1), (?, 2), (?, 3)',
    'delete from t where id in (?,?,?,?,?,?,?)',
    'select 1',
    'select 2',
  ];
  expect(readable(sent).map(({ sql, times }) => `${sql.replaceAll(/\s+/g, ' ')} ×${times}`)).toEqual([
    'insert into t values (?, 1) /* 3 rows */ ×1',
    'delete from t where id in (?, ? /* 7 values */) ×1',
    'select 1 ×2',
  ]);
});
