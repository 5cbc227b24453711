import { dialectOf } from '@lek/database/location';
import Sqlite from 'better-sqlite3';
import { Client } from 'pg';

/** Runs one statement on a connection of its own, beneath every ORM. */
export async function runSql(location: string, sql: string): Promise<Record<string, unknown>[]> {
  if (dialectOf(location) === 'sqlite') {
    const file = new Sqlite(location);
    try {
      const statement = file.prepare<[], Record<string, unknown>>(sql);
      if (statement.reader) return statement.all();
      statement.run();
      return [];
    } finally {
      file.close();
    }
  }
  const client = new Client(location);
  await client.connect();
  try {
    return (await client.query<Record<string, unknown>>(sql)).rows;
  } finally {
    await client.end();
  }
}
