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
      clients: 20,
      everyMs: 20,
      seconds: 3,
      servers: 2,
    });
    expect(faults).toEqual([]);
    expect(tally.savedKeys.length).toBeGreaterThan(0);
    expect([...tally.editedVersions.values()].flat().length).toBeGreaterThan(0);
  },
);
