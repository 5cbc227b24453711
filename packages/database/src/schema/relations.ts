import type { Dialect } from '../location.ts';

const DIALECTS = {
  // `sha256_base64url` is LEK's own function: see `connectTo`.
  sqlite: { hashOfKey: 'sha256_base64url(transactions.key)', json: (text: string) => `json_quote(${text})` },
  postgres: {
    hashOfKey: `translate(encode(sha256(convert_to(transactions.key, 'UTF8')), 'base64'), '+/=', '-_')`,
    json: (text: string) => `to_json(${text})::text`,
  },
};

const ROLES = [
  ['uncategorised-spending', 'uncategorised spending', 'expense'],
  ['uncategorised-income', 'uncategorised income', 'income'],
  ['opening-balances', 'opening balances', 'equity'],
  ['adjustments', 'adjustments', 'equity'],
  ['gifts', 'gifts of ownership', 'equity'],
];

/**
 * Stores as data what earlier formats spelt in keys and names: a transaction's origin and occurrence, and a category's
 * role. Items had ids already, which from now on they keep.
 */
export function relationsMigration(dialect: Dialect): string {
  const { hashOfKey, json } = DIALECTS[dialect];
  const isOccurrence = (key: string): string =>
    `substr(${key}, 1, 10) = 'recurring:' and ${key} like 'recurring:%:____-__-__'`;
  const occurrenceIn = (key: string): string =>
    `'{"seriesKey":' || ${json(`substr(${key}, 11, length(${key}) - 21)`)} || ',"scheduled":' || ${json(`substr(${key}, length(${key}) - 9)`)} || '}'`;
  // LEK added the kind to the name when a category of another kind had it.
  const roles = ROLES.map(
    ([role, name, kind]) => `update categories set role = '${role}' where id = (
      select id from categories where kind = '${kind}' and name_key in ('${name}', '${name} (${kind})') order by name_key limit 1
    );`,
  );
  return `
    alter table transactions add column origin text not null default 'entered';
    alter table transactions add column occurrence text;
    alter table categories add column role text;
    alter table history_entries add column event text;

    update transactions set origin = 'bank' where substr(key, 1, 5) = 'bank:';
    update transactions set origin = 'recurring', occurrence = ${occurrenceIn('key')} where ${isOccurrence('key')};
    -- A match spent the occurrence's key and then a claim on the transaction. A claim alone says that it is no occurrence.
    update transactions set occurrence = (
      select case when ${isOccurrence('spent.key')} then ${occurrenceIn('spent.key')} else '"none"' end
      from spent_keys claim left join spent_keys spent on spent.id = claim.id - 1
      where claim.key = 'recurring-match:' || ${hashOfKey}
    ) where occurrence is null and exists (select 1 from spent_keys where key like 'recurring-match:%')
      and 'recurring-match:' || ${hashOfKey} in (select key from spent_keys);
    ${roles.join('\n')}`;
}
