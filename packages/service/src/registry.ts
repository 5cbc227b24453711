import { accountRepository, categoryRepository, participantRepository } from './family/repositories.ts';
import { postRepository } from './posts/repository.ts';
import { transactionRepository } from './transactions/repository.ts';
import { spentKeyRepository } from './transactions/spent-keys.ts';
import type { Registry } from './books/books.ts';
import { budgetRepository } from './budgets/repository.ts';
import { receiptRepository } from './receipts/repository.ts';
import { seriesRepository } from './recurring/repository.ts';
import { bankRowRepository, statementImportRepository } from './imports/repositories.ts';
import { ruleRepository } from './rules/repository.ts';

const repositories: Registry['repositories'] = {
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

/** Every feature's part in the books. It is handed to them, so that they import no feature. */
export const registry: Registry = {
  repositories,
  // The sections bring the document's schemas, which most commands do without.
  sections: async () => (await import('./sections.ts')).sectionsFor(repositories),
};
