import { isBookkeeping } from './bookkeeping.ts';

/** A quoted name, a word or a numbered parameter, any of which may hold digits. */
const NAME = /"[^"]*"|`[^`]*`|[a-z_$][\w$]*/;
const TEXT = /[ex]?(?:'[^']*')+/;
const NUMBER = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/;
const TOKEN = new RegExp(`${TEXT.source}|(${NAME.source})|${NUMBER.source}`, 'gi');

/** A statement with `?` for each value that is written into it, as TypeORM does with numbers on SQLite. */
export function withoutValues(sql: string): string {
  return isBookkeeping(sql) ? sql : sql.replaceAll(TOKEN, (_token, name?: string) => name ?? '?');
}
