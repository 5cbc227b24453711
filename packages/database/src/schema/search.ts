import type { Dialect } from '../location.ts';

/** `search_index` has one shape on both databases, and answers LIKE from an index of trigrams. */
export const SEARCH_INDEX: Readonly<Record<Dialect, string>> = {
  sqlite: `
    create virtual table trigrams using fts5 (
      search_text, content = transactions, content_rowid = id, tokenize = trigram, detail = none, columnsize = 0
    );
    create trigger trigrams_on_insert after insert on transactions begin
      insert into trigrams (rowid, search_text) values (new.id, new.search_text);
    end;
    create trigger trigrams_on_delete after delete on transactions begin
      insert into trigrams (trigrams, rowid, search_text) values ('delete', old.id, old.search_text);
    end;
    create trigger trigrams_on_update after update of search_text on transactions
    when new.search_text <> old.search_text begin
      insert into trigrams (trigrams, rowid, search_text) values ('delete', old.id, old.search_text);
      insert into trigrams (rowid, search_text) values (new.id, new.search_text);
    end;
    create view search_index as select rowid as id, search_text from trigrams;`,

  postgres: `
    do $$ begin
      create extension if not exists pg_trgm;
      execute format(
        'create index trigrams on transactions using gin (search_text %s.gin_trgm_ops)',
        (select extnamespace::regnamespace from pg_extension where extname = 'pg_trgm')
      );
    exception when insufficient_privilege or feature_not_supported or undefined_file or undefined_object then
      null; -- Without the extension a search gives the same answer, by scanning.
    end $$;
    create view search_index as select id, search_text from transactions;`,
};
