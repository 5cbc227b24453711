import type {
  ContractRouterClient,
  InferContractRouterInputs,
  InferContractRouterOutputs,
  InferSchemaOutput,
} from '@orpc/contract';
import type { AnySchema } from '@orpc/contract';
import { accountsContract } from './accounts.ts';
import { backupsContract } from './backups.ts';
import { familyContract } from './family.ts';
import { historyContract } from './history.ts';
import { itemsContract } from './items.ts';
import { postsContract } from './posts.ts';
import { reportsContract } from './reports.ts';
import { settleContract } from './settle.ts';
import { testingContract } from './testing.ts';
import { transactionsContract } from './transactions.ts';
import { usersContract } from './users.ts';
import { budgetsContract } from './budgets.ts';
import { receiptsContract } from './receipts.ts';
import { recurringContract } from './recurring.ts';
import { exportsContract } from './exports.ts';
import { importsContract } from './imports.ts';
import { rulesContract } from './rules.ts';

export const contract = {
  family: familyContract,
  transactions: transactionsContract,
  accounts: accountsContract,
  items: itemsContract,
  reports: reportsContract,
  posts: postsContract,
  settle: settleContract,
  history: historyContract,
  backups: backupsContract,
  users: usersContract,
  budgets: budgetsContract,
  recurring: recurringContract,
  receipts: receiptsContract,
  imports: importsContract,
  rules: rulesContract,
  exports: exportsContract,
  testing: testingContract,
};
export type Contract = typeof contract;

/** The service as a caller sees it, whichever transport lies between. */
export type LedgerClient = ContractRouterClient<Contract>;
/** `Inputs['items']['list']` is what a caller sends. */
export type Inputs = InferContractRouterInputs<Contract>;
export type Outputs = InferContractRouterOutputs<Contract>;

type ParsedInput<Procedure> = Procedure extends { '~orpc': { inputSchema?: infer Schema extends AnySchema } }
  ? InferSchemaOutput<Schema>
  : never;

/** What a use case receives, once the boundary has checked it. */
export type Requests = {
  [Feature in keyof Contract]: { [Name in keyof Contract[Feature]]: ParsedInput<Contract[Feature][Name]> };
};
