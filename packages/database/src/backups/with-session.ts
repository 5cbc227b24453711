import { resolve } from 'node:path';
import { dialectOf } from '../location.ts';
import type { Session } from './session.ts';
import { SqliteSession } from './sqlite-session.ts';

export async function withSession<Result>(
  location: string,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  const session =
    dialectOf(location) === 'sqlite'
      ? new SqliteSession(resolve(location))
      : await (await import('./postgres-session.ts')).PostgresSession.open(location.trim());
  try {
    return await work(session);
  } finally {
    await session.close();
  }
}
