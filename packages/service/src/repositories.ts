import type { RecordKind, Records } from '@lek/contract';
import { accountRepository, categoryRepository, participantRepository } from './family/repositories.ts';
import { postRepository } from './posts/repository.ts';
import { transactionRepository } from './transactions/repository.ts';
import { spentKeyRepository } from './transactions/spent-keys.ts';
import type { Repository } from './books/repository.ts';
import { budgetRepository } from './budgets/repository.ts';
import { receiptRepository } from './receipts/repository.ts';
import { seriesRepository } from './recurring/repository.ts';
import { bankRowRepository, statementImportRepository } from './imports/repositories.ts';
import { ruleRepository } from './rules/repository.ts';

export const repositories: { readonly [Kind in RecordKind]: Repository<Records[Kind]> } = {
  participant: participantRepository,
  account: accountRepository,
  category: categoryRepository,
  transaction: transactionRepository,
  post: postRepository,
  spentKey: spentKeyRepository,
  budget: budgetRepository,
  series: seriesRepository,
  receipt: receiptRepository,
  bankRow: bankRowRepository,
  statementImport: statementImportRepository,
  importRule: ruleRepository,
};
