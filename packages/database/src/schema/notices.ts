import type { Dialect } from '../location.ts';

export const WRITE_CHANNEL = 'lek_writes';

/** Every write raises the revision. PostgreSQL tells its listeners when that commits; SQLite has to be asked. */
export const WRITE_NOTICES: Readonly<Record<Dialect, string>> = {
  sqlite: '',
  postgres: `
    create function announce_write() returns trigger language plpgsql as $$ begin
      notify ${WRITE_CHANNEL};
      return null;
    end $$;
    create trigger announce_write after update of revision on ledger execute function announce_write();`,
};
