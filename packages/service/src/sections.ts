import { accountsSection, categoriesSection, participantsSection } from './document/family-sections.ts';
import { postsSection } from './document/posts-section.ts';
import type { Section } from './books/section.ts';
import { deletedKeysSection, transactionsSection } from './document/transactions-section.ts';
import type { Registry } from './books/books.ts';
import { declaredSection } from './document/declared-section.ts';
import { receiptsSection } from './receipts/section.ts';
import { recurringSection } from './recurring/section.ts';
import { bankRowsSection, statementsSection } from './imports/sections.ts';

/** In the order in which they are written and taken in: each may refer to those before it. */
export function sectionsFor(repositories: Registry['repositories']): Section[] {
  return [
    participantsSection,
    accountsSection,
    categoriesSection,
    postsSection,
    transactionsSection,
    deletedKeysSection,
    recurringSection,
    receiptsSection,
    bankRowsSection,
    statementsSection,
    ...Object.values(repositories).flatMap(declaredSection),
  ];
}
