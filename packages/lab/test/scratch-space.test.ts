import { backends, runSql, scratchLocation, TestLedger } from '@lek/testing';
import { expect, it } from 'vitest';
import { scratchSpace } from '../src/compare/scratch-space.ts';

it.each(backends.filter(({ database }) => database === 'postgres').slice(0, 1))(
  "keeps the comparison out of the schema that the family's address names",
  async (backend) => {
    const address = `${await scratchLocation(backend)}?schema=family`;
    await TestLedger.at(address, backend.orm, 'EUR');
    const space = await scratchSpace(address);
    const scratch = await TestLedger.at(await space.newLocation(), backend.orm, 'USD');
    expect(scratch.family.currency).toBe('USD');
    await scratch.open.close();
    await space.remove();
    expect(await runSql(address, `select schemaname from pg_tables where tablename = 'ledger'`)).toEqual([
      { schemaname: 'family' },
    ]);
  },
);
