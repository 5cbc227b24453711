import { hash } from 'node:crypto';
import { accountIn, findNamed, msg, refusal, type Refusal } from '@lek/domain';
import type { AccountId, Corrections, Family } from '@lek/domain';
import { notesOf, openFile, sampleOf, statementIn } from '@lek/formats/statements';
import type { OpenedFile, Statement, TableSample } from '@lek/formats/statements';
import type { Ledger } from '../books/ledger.ts';
import { statementImportRepository, type StatementImport } from './repositories.ts';
import type { MappedAccount } from './plan.ts';

export interface StatementRequest {
  readonly accounts?: readonly (AccountId | null)[];
  readonly corrections: Corrections;
  /** Sets aside what is remembered. */
  readonly afresh?: boolean;
}

/** A file, and the corrections under which it is to be read. */
export interface PreparedFile {
  readonly file: OpenedFile;
  readonly shape: string;
  readonly table: TableSample | undefined;
  /** The request's, over those remembered. */
  readonly corrections: Corrections;
  readonly request: StatementRequest;
  readonly family: Family;
  readonly earlier: readonly StatementImport[];
  /** The one account that files of this shape have gone to, if there is just one. */
  readonly usualAccountId: AccountId | undefined;
}

function withoutUnset(corrections: Corrections): Corrections {
  return Object.fromEntries(Object.entries(corrections).filter(([, answer]) => answer !== undefined));
}

/** Reading is slow, so it is done outside any database transaction. */
export async function prepareFile(
  ledger: Ledger,
  bytes: Uint8Array,
  opened: OpenedFile,
  request: StatementRequest,
): Promise<PreparedFile> {
  const [family, earlier] = await ledger.read(
    async (books) => [await books.family(), await statementImportRepository.find(books)] as const,
  );
  const shapeOf = (file: OpenedFile): string => {
    // Letters beyond ASCII are left out, so that a corrected encoding does not change the shape.
    const headings = 'grid' in file ? (sampleOf(file)?.shape ?? '').replaceAll(/[^|]*[^\p{ASCII}][^|]*/gu, '?') : '';
    return 'grid' in file ? `table ${hash('sha256', headings).slice(0, 16)}` : file.format;
  };
  const shape = shapeOf(opened);
  const alike = earlier.filter((statement) => statement.shape === shape);
  const usedBy = new Set(alike.map(({ accountId }) => accountId));
  const usualAccountId = usedBy.size === 1 && 'grid' in opened ? alike[0]?.accountId : undefined;
  const accounts = request.accounts ?? [usualAccountId];
  const remembered = request.afresh ? undefined : alike.findLast(({ accountId }) => accounts.includes(accountId));
  const corrections = { ...remembered?.corrections, ...withoutUnset(request.corrections) };
  const file =
    corrections.encoding === request.corrections.encoding ? opened : await openFile(bytes, corrections.encoding);
  const table = 'grid' in file ? sampleOf(file) : undefined;
  return { file, shape, table, corrections, request, family, earlier, usualAccountId };
}

export function readPrepared({ file, corrections, request, family }: PreparedFile): Statement {
  const { dateOrder, decimalMark } = request.corrections;
  const statement = statementIn(file, {
    ...corrections,
    dateOrder,
    decimalMark,
    usual: corrections,
    assumedCurrency: family.currency,
  });
  const used = statement.accounts.filter(({ rows }) => rows.length > 0);
  const isRemembered = corrections.invert && request.corrections.invert === undefined;
  return {
    ...statement,
    accounts: used.length > 0 ? used : statement.accounts.slice(0, 1),
    ...(isRemembered && notesOf([msg('swapRemembered'), ...statement.notesData])),
  };
}

/** With a swap that the file itself showed, since the card's next statement may not show it. */
export function correctionsUsed({ corrections }: PreparedFile, { inverted }: Statement): Corrections {
  return inverted ? { ...corrections, invert: true } : corrections;
}

/** The account that each of the file's went to last time, or that has its name, or a new ledger's only one. */
export function likelyAccounts(
  { earlier, family, usualAccountId }: PreparedFile,
  { accounts }: Statement,
): (AccountId | null)[] {
  const isFirstOfOne = earlier.length === 0 && accounts.length === 1 && family.accounts.length === 1;
  return accounts.map(({ id, currency }) => {
    if ((currency ?? family.currency) !== family.currency) return null;
    if (isFirstOfOne) return family.accounts[0]?.id ?? null;
    if (id === null) return usualAccountId ?? null;
    return (
      earlier.findLast(({ bankAccount }) => bankAccount === id)?.accountId ?? findNamed(family.accounts, id)?.id ?? null
    );
  });
}

export function refuseOtherCurrency(currency: string, { currency: own }: Family): Refusal {
  return refusal('currencyMismatch', { file: currency, ledger: own });
}

export function mapAccounts(
  { accounts }: Statement,
  chosen: readonly (AccountId | null)[],
  family: Family,
): MappedAccount[] {
  if (accounts.length > 0 && chosen.length !== accounts.length) {
    const listed = accounts.map(({ id, currency, rows }) => {
      const account =
        id && currency ? msg('accountInCurrency', { id, currency }) : id || currency || msg('unnamedAccount');
      return msg('accountInFile', { account, rows: rows.length });
    });
    throw refusal('accountsNotMatched', { count: accounts.length, accounts: listed }).at('accounts');
  }
  return accounts.flatMap((account, place) => {
    const accountId = chosen[place];
    if (!accountId) return [];
    if (account.currency !== null && account.currency !== family.currency)
      throw refuseOtherCurrency(account.currency, family);
    return [{ account, accountId: accountIn(family, accountId).id }];
  });
}
