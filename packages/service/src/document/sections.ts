import { accountsSection, categoriesSection, participantsSection } from './family-sections.ts';
import { postsSection } from './posts-section.ts';
import type { Section } from './section.ts';
import { deletedKeysSection, transactionsSection } from './transactions-section.ts';

/** In the order in which they are written and taken in: each may refer to those before it. */
export const sections: readonly Section[] = [
  participantsSection,
  accountsSection,
  categoriesSection,
  postsSection,
  transactionsSection,
  deletedKeysSection,
];
