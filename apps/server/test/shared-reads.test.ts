import { expect, it } from 'vitest';
import { sharedReads } from '../src/family/shared-reads.ts';

it('gives a crowd one read, begun after they asked, even if the one before it failed', async () => {
  const ask = sharedReads();
  const reads = [];
  const read = () => {
    reads.push(Promise.withResolvers());
    return reads.at(-1).promise;
  };
  const first = ask('summary', read);
  const crowd = [ask('summary', read), ask('summary', read)];
  expect(await ask('page', async () => 'a page')).toBe('a page');
  expect(reads).toHaveLength(1);

  reads[0].reject(new Error('down'));
  await expect(first).rejects.toThrow('down');
  await expect.poll(() => reads).toHaveLength(2);
  reads[1].resolve('fresh');
  expect(await Promise.all(crowd)).toEqual(['fresh', 'fresh']);
  expect(await ask('summary', async () => 'fresher')).toBe('fresher');
});
