import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@lek/testing';
import { expect, it } from 'vitest';
import { LocalLog, MAX_LOG_BYTES } from '../src/log.ts';

it("logs an error's type, code and place, and nothing of its message", async () => {
  const log = new LocalLog(join(await scratchFolder(), 'logs'));
  const message = 'insert failed for "Sardines", -4711\n    at postgres://father:hunter2@host:5432:1';
  log.failure('a save failed', Object.assign(new RangeError(message), { code: '23514', parameters: [-4711] }));

  expect(log.lastLines().map((line) => JSON.parse(line))).toMatchObject([
    {
      msg: 'a save failed',
      type: 'RangeError',
      code: '23514',
      frames: expect.arrayContaining([expect.stringContaining('log.test.ts')]),
    },
  ]);
  expect(readFileSync(log.file, 'utf8')).not.toMatch(/Sardines|-4711|hunter2/);
});

it('keeps three files, none over the limit, with the latest line last', async () => {
  const folder = await scratchFolder();
  const log = new LocalLog(folder);
  for (let line = 1; line <= 50; line += 1) log.note(`${line} `.padEnd(MAX_LOG_BYTES / 10, 'x'));

  expect(readdirSync(folder)).toEqual(['lek.1.log', 'lek.2.log', 'lek.log']);
  expect(Math.max(...readdirSync(folder).map((file) => statSync(join(folder, file)).size))).toBeLessThanOrEqual(
    MAX_LOG_BYTES,
  );
  expect(log.lastLines().at(-1)).toContain('"50 x');
});
