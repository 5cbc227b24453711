import type { TestProject } from 'vitest/node';
import { backends } from './backends.ts';
import { startPostgres } from './postgres-server.ts';

declare module 'vitest' {
  export interface ProvidedContext {
    postgresUrl?: string;
  }
}

/** Starts one PostgreSQL for the whole run, if any chosen pair needs it. */
export default async function setup(project: TestProject): Promise<(() => Promise<void>) | undefined> {
  if (!backends.some(({ database }) => database === 'postgres')) return undefined;
  const server = await startPostgres();
  project.provide('postgresUrl', server.url);
  return server.stop;
}
