import { randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inject, onTestFinished } from 'vitest';
import type { Backend } from './backends.ts';
import { runSql } from './run-sql.ts';

/** An empty folder that is removed when the test ends. */
export async function scratchFolder(): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'lek-test-'));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  return folder;
}

/** A place with no ledger in it, which is the running test's own and is removed when that ends. */
export async function scratchLocation({ database }: Pick<Backend, 'database'>): Promise<string> {
  if (database === 'sqlite') return join(await scratchFolder(), 'family.lek');

  const serverUrl = inject('postgresUrl');
  if (serverUrl === undefined) throw new Error('PostgreSQL is not running: LEK_TEST_BACKENDS names no pair with it');
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await runSql(serverUrl, `create database ${name} strategy file_copy`);
  onTestFinished(async () => {
    await runSql(serverUrl, `drop database if exists ${name} with (force)`);
  });
  return new URL(name, serverUrl).href;
}
