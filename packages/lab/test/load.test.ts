import { backends, openFamily } from '@lek/testing';
import { expect, it } from 'vitest';
import { runLoad } from '../src/load/load.ts';

it.each(backends.filter(({ database }) => database === 'postgres'))(
  'loses and doubles no write on $orm when one of two servers is killed',
  async (backend) => {
    const { location } = await openFamily(backend);
    const { tally, faults } = await runLoad({
      location,
      orm: backend.orm,
      clients: 10,
      everyMs: 0,
      actions: 20,
      servers: 2,
    });
    expect(faults).toEqual([]);
    expect(tally.savedKeys).toHaveLength(40);
    expect([...tally.editedVersions.values()].flat().length).toBeGreaterThan(0);
  },
);
