import { findNamed, type Category, type CategoryId, type CategoryKind } from '@lek/domain';
import { added } from '../books/repository.ts';
import type { Writing } from '../books/writing.ts';

/** An ordinary category that LEK makes when it first needs it, such as the one for opening balances. */
export async function ownCategory(writing: Writing, name: string, kind: CategoryKind): Promise<CategoryId> {
  const existing = findNamed((await writing.family()).categories, name);
  if (existing) return existing.kind === kind ? existing.id : ownCategory(writing, `${name} (${kind})`, kind);
  const category: Category = { id: writing.newId(), version: 1, name, kind, archived: false, defaultSplit: null };
  await writing.apply('category', [added(category)]);
  return category.id;
}
