import { accountsSection, categoriesSection, participantsSection } from './document/family-sections.ts';
import { postsSection } from './document/posts-section.ts';
import type { Section } from './document/section.ts';
import { deletedKeysSection, transactionsSection } from './document/transactions-section.ts';
import { budgetsSection } from './budgets/section.ts';
import { receiptsSection } from './receipts/section.ts';
import { recurringSection } from './recurring/section.ts';
import { bankRowsSection, rulesSection, statementsSection } from './imports/sections.ts';

/** In the order in which they are written and taken in: each may refer to those before it. */
export const sections: readonly Section[] = [
  participantsSection,
  accountsSection,
  categoriesSection,
  postsSection,
  transactionsSection,
  deletedKeysSection,
  budgetsSection,
  recurringSection,
  receiptsSection,
  bankRowsSection,
  statementsSection,
  rulesSection,
];
