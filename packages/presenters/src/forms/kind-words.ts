import type { AccountKind, CategoryKind } from '@lek/domain';

export const ACCOUNT_KIND_WORDS: Readonly<Record<AccountKind, string>> = {
  asset: 'Money or property',
  liability: 'Card or loan',
};

export const CATEGORY_KIND_WORDS: Readonly<Record<CategoryKind, string>> = {
  expense: 'Spending',
  income: 'Income',
  equity: 'Neither',
};
