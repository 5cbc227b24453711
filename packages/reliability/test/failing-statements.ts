import Sqlite from 'better-sqlite3';
import { Client } from 'pg';
import { onTestFinished, vi } from 'vitest';

/** A file's owner sends these on a timer too, so they have no place in a count. `moved-files.test.ts` fails them. */
const OWNERS_LOOKS = /pragma_data_version|wal_checkpoint|shrink_memory/;

/**
 * Makes one statement fail in the driver, beneath the ORM, and lets every other reach the real database.
 * `failAt(n)` chooses the nth from now, and returns a function that gives that statement's text once it has failed.
 */
export function failingStatements() {
  let left = Infinity;
  let failed;
  const isChosen = (sql) => {
    if (OWNERS_LOOKS.test(sql) || --left !== 0) return false;
    failed = sql;
    return true;
  };
  const intercept = (prototype, method, replacement) => {
    const original = prototype[method];
    const spy = vi.spyOn(prototype, method).mockImplementation(function (...args) {
      return original.apply(this, replacement(this, args));
    });
    onTestFinished(() => spy.mockRestore());
  };

  const failInSqlite = (sql, args) => {
    if (isChosen(sql)) throw new Sqlite.SqliteError('disk I/O error', 'SQLITE_IOERR');
    return args;
  };
  const scratch = new Sqlite(':memory:');
  const statements = Object.getPrototypeOf(scratch.prepare('select 1'));
  scratch.close();
  for (const method of ['run', 'all', 'get'])
    intercept(statements, method, (statement, args) => failInSqlite(statement.source, args));
  intercept(Sqlite.prototype, 'exec', (_, args) => failInSqlite(args[0], args));

  // PostgreSQL raises the error itself, so the transaction is in the state that a real failure leaves.
  intercept(Client.prototype, 'query', (_, args) => {
    const sql = args[0].text ?? args[0];
    if (!isChosen(sql)) return args;
    const raise = `do $$ begin raise 'disk full' using errcode = '53100'; end $$`;
    return [/^commit/i.test(sql) ? `rollback; ${raise}` : raise, ...args.filter((arg) => typeof arg === 'function')];
  });

  return (count) => {
    [left, failed] = [count, undefined];
    return () => {
      left = Infinity;
      return failed;
    };
  };
}
