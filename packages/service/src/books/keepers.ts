import type { RecordKind, Records } from '@lek/contract';
import { accountKeeper, categoryKeeper, participantKeeper } from '../family/keepers.ts';
import { postKeeper } from '../posts/keeper.ts';
import { transactionKeeper } from '../transactions/keeper.ts';
import { spentKeyKeeper } from '../transactions/spent-keys.ts';
import type { Keeper } from './keeper.ts';
import { budgetKeeper } from '../budgets/keeper.ts';
import { receiptKeeper } from '../receipts/keeper.ts';
import { seriesKeeper } from '../recurring/keeper.ts';
import { bankRowKeeper, statementImportKeeper } from '../imports/keepers.ts';
import { ruleKeeper } from '../rules/keeper.ts';

export const keepers: { readonly [Kind in RecordKind]: Keeper<Records[Kind]> } = {
  participant: participantKeeper,
  account: accountKeeper,
  category: categoryKeeper,
  transaction: transactionKeeper,
  post: postKeeper,
  spentKey: spentKeyKeeper,
  budget: budgetKeeper,
  series: seriesKeeper,
  receipt: receiptKeeper,
  bankRow: bankRowKeeper,
  statementImport: statementImportKeeper,
  importRule: ruleKeeper,
};
