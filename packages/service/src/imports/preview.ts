import type { ImportPreview, PreviewRow } from '@lek/contract';
import { findNamed, Refusal } from '@lek/domain';
import { guessedColumns, splitwiseKeys, type Splitwise, type Statement } from '@lek/formats/statements';
import type { Books } from '../books/books.ts';
import type { Ledger } from '../books/ledger.ts';
import { keysInUse } from '../transactions/spent-keys.ts';
import type { Categorisation } from './categorise.ts';
import { fingerprintOf, planImport } from './plan.ts';
import type { PlannedRow } from './planned-row.ts';
import { correctionsUsed, likelyAccounts, mapAccounts, readPrepared, refuseOtherCurrency } from './read-for-ledger.ts';
import type { PreparedFile } from './read-for-ledger.ts';

function shownCategorisation({ source, items, transfers }: Categorisation): PreviewRow['filing'] {
  const only = items.length === 1 && transfers.length === 0 ? items[0] : undefined;
  const names = [
    ...items.map(({ category }) => category.name),
    ...transfers.map(({ account }) => `${account.id ? 'Transfer' : 'New account'}: ${account.name}`),
  ];
  return {
    label: [...new Set(names)].join(', '),
    categoryId: only?.category.id ?? null,
    split: only?.split ?? null,
    source,
  };
}

function shownOther({ offer, accountId }: PlannedRow): PreviewRow['other'] {
  if (offer.kind === 'pair') {
    const { accountId: otherId, date, description } = offer.partner;
    return { accountId: otherId, date, description, likely: offer.likely };
  }
  if (offer.kind === 'due') {
    const { date, description } = offer.occurrence.draft;
    return { accountId, date, description, likely: true };
  }
  if (!('transaction' in offer)) return null;
  const { date, description, movements } = offer.transaction;
  if (offer.kind === 'match') return { accountId, date, description, likely: true };
  return { accountId: movements[0]?.accountId ?? accountId, date, description, likely: offer.likely };
}

function shownRow(row: PlannedRow, pairedWith: PlannedRow | undefined): PreviewRow {
  const { line, accountId, date, amount, description, offer, categorisation } = row;
  const status = offer.kind === 'pair' ? 'transfer' : offer.kind === 'due' ? 'match' : offer.kind;
  const other = pairedWith
    ? shownOther({ ...row, offer: { kind: 'pair', partner: pairedWith, likely: false } })
    : shownOther(row);
  return { line, accountId, date, amount, description, status, other, filing: shownCategorisation(categorisation) };
}

export async function previewStatement(ledger: Ledger, prepared: PreparedFile): Promise<ImportPreview> {
  const { file, corrections, family, request, table = null } = prepared;
  let statement: Statement;
  try {
    statement = readPrepared(prepared);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const asks = error.details.path?.[0]?.toString() ?? null;
    if (!table && asks === null) throw error;
    const columns = corrections.columns ?? ('grid' in file ? guessedColumns(file) : []);
    const { message, messageData } = error;
    return { kind: 'question', message, messageData, asks, corrections, table, columns };
  }

  const { format, accounts, skipped, notes, notesData, columns = [] } = statement;
  const foreign = accounts.flatMap(({ currency }) =>
    currency !== null && currency !== family.currency ? [currency] : [],
  );
  if (foreign[0] && foreign.length === accounts.length) {
    const refused = refuseOtherCurrency(foreign[0], family);
    // The column may be the currency of the price abroad, which the user can say.
    if (!columns.includes('currency')) throw refused;
    const { message, messageData } = refused;
    return { kind: 'question', message, messageData, asks: null, corrections, table, columns };
  }
  const chosen = request.accounts?.length === accounts.length ? request.accounts : likelyAccounts(prepared, statement);
  const planned = await ledger.read((books) => planImport(books, mapAccounts(statement, chosen, family)));
  const pairs = new Map(planned.map((row) => [row.offer.kind === 'pair' && row.offer.partner, row]));
  // The rows of accounts that are not chosen come last, so that a decision's place means the same to the import.
  const unplaced = accounts.flatMap(({ rows }, place) => (chosen[place] ? [] : rows));
  return {
    kind: 'statement',
    format,
    corrections: correctionsUsed(prepared, statement),
    table,
    columns,
    accounts: accounts.map(({ id, currency, rows, closing }, place) => ({
      bankAccount: id,
      currency,
      rowCount: rows.length,
      closing,
      accountId: chosen[place] ?? null,
    })),
    rows: [
      ...planned.map((row) => shownRow(row, pairs.get(row))),
      ...unplaced.map(({ line, date, amount, description }): PreviewRow => ({
        line,
        date,
        amount,
        description,
        accountId: null,
        status: 'new',
        other: null,
        filing: null,
      })),
    ],
    skipped,
    notes,
    notesData,
    fingerprint: fingerprintOf(planned),
  };
}

export async function previewSplitwise(books: Books, group: Splitwise): Promise<ImportPreview> {
  const family = await books.family();
  if (group.currency !== family.currency) throw refuseOtherCurrency(group.currency, family);
  const keys = splitwiseKeys(group);
  const used = await keysInUse(books, keys);
  return {
    kind: 'splitwise',
    people: group.people.flatMap((name, person) => {
      const balance = group.balances[person];
      return balance === undefined ? [] : [{ name, balance, isNew: !findNamed(family.participants, name) }];
    }),
    rows: group.rows.map(({ nets, ...row }, place) => ({ ...row, isKnown: used.has(keys[place] ?? '') })),
    skipped: group.skipped,
    notes: group.notes,
    notesData: group.notesData,
  };
}
