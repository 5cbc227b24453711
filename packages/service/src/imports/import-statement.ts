import { isDeepStrictEqual } from 'node:util';
import type { RowDecision, Written } from '@lek/contract';
import { accountIn, localDayOf, msg, refusal, type Message } from '@lek/domain';
import type { Statement } from '@lek/formats/statements';
import { added } from '../books/repository.ts';
import type { Writing } from '../books/writing.ts';
import type { ImportCounts } from '../books/section.ts';
import type { Ledger } from '../books/ledger.ts';
import { applySteps, stepsOf } from './apply-plan.ts';
import { recordMatched } from './due-matches.ts';
import { statementImportRepository } from './repositories.ts';
import { fingerprintOf, planImport, type MappedAccount } from './plan.ts';
import { correctionsUsed, likelyAccounts, mapAccounts, type PreparedFile } from './read-for-ledger.ts';

export interface Review {
  readonly decisions?: readonly RowDecision[];
  readonly fingerprint?: string;
  /** Counts what would happen, and changes nothing. */
  readonly dryRun?: boolean;
}

async function remember(
  writing: Writing,
  { shape, corrections }: PreparedFile,
  mapped: readonly MappedAccount[],
): Promise<void> {
  for (const { account, accountId } of mapped) {
    const earlier = await statementImportRepository.find(writing, { where: { accountId } });
    const last = earlier.findLast((statement) => statement.shape === shape);
    const { id: bankAccount, closing } = account;
    const isKnown =
      isDeepStrictEqual(last?.corrections, corrections) &&
      earlier.some(
        (statement) =>
          statement.bankAccount === bankAccount && (!closing || isDeepStrictEqual(statement.closing, closing)),
      );
    if (!isKnown)
      await writing.apply('statementImport', [
        added({ id: writing.newId(), version: 1, accountId, bankAccount, shape, corrections, closing }),
      ]);
  }
}

/** Plans again inside the write, so that two imports of one file at once still add each row once. */
export async function importStatement(
  ledger: Ledger,
  prepared: PreparedFile,
  statement: Statement,
  { decisions = [], fingerprint, dryRun }: Review,
): Promise<ImportCounts & Written> {
  const { family, request } = prepared;
  const chosen = request.accounts ?? likelyAccounts(prepared, statement);
  const mapped = mapAccounts(statement, chosen, family);
  if (statement.accounts.length > 0 && (mapped.length === 0 || (!request.accounts && chosen.includes(null)))) {
    throw refusal('accountNeeded').at('accounts');
  }
  if (dryRun) {
    const { counts } = stepsOf(await ledger.read((books) => planImport(books, mapped)), decisions, family);
    return { ...counts, revision: null };
  }
  const names = new Set(mapped.map(({ accountId }) => `"${accountIn(family, accountId).name}"`));
  const [head = '', ...rest] = names;
  const into = rest.reduce<string | Message>((first, second) => msg('both', { first, second }), head);
  return ledger.write({ event: msg('statementImported', { accounts: into }) }, async (writing) => {
    const rows = await planImport(writing, mapped);
    if (fingerprint !== undefined && fingerprint !== fingerprintOf(rows)) throw refusal('previewOutdated');
    const steps = stepsOf(rows, decisions, await writing.family());
    const joins = await recordMatched(writing, steps.joins, localDayOf(ledger.nowMs()));
    await applySteps(writing, { ...steps, joins });
    await remember(writing, { ...prepared, corrections: correctionsUsed(prepared, statement) }, mapped);
    return steps.counts;
  });
}
