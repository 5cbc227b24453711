import { z } from 'zod';
import { account, category, participant } from './family.ts';
import { post } from './posts.ts';
import { transaction } from './transactions.ts';
import * as value from './values.ts';
import { budget } from './budgets.ts';
import { receipt } from './receipts.ts';
import { series } from './recurring.ts';
import { bankRow, statementImport } from './imports.ts';
import { importRule } from './rules.ts';

/** The key of a deleted transaction, kept so that a late retry or a repeated import does not bring it back. */
const spentKey = z.object({ id: value.version, version: value.version, key: z.string() });

function changeOf<const Kind extends string, Schema extends z.ZodType>(kind: Kind, record: Schema) {
  return z.object({ kind: z.literal(kind), before: record.nullable(), after: record.nullable() });
}

/**
 * Every kind of record that a write can change. A kind that is named here gets history, undo and live refresh.
 * History's snapshots are read with these schemas, so a field that is added to one needs a default.
 */
export const change = z.discriminatedUnion('kind', [
  changeOf('participant', participant),
  changeOf('account', account),
  changeOf('category', category),
  changeOf('transaction', transaction),
  changeOf('post', post),
  changeOf('spentKey', spentKey),
  changeOf('budget', budget),
  changeOf('series', series),
  changeOf('receipt', receipt),
  changeOf('bankRow', bankRow),
  changeOf('statementImport', statementImport),
  changeOf('importRule', importRule),
]);
export type RecordedChange = z.output<typeof change>;

export type RecordKind = RecordedChange['kind'];
export type Records = { [Change in RecordedChange as Change['kind']]: NonNullable<Change['after']> };

export const recordKind = z.enum(change.options.map((option) => option.shape.kind.value));
