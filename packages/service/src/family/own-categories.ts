import { CATEGORY_ROLES, findNamed, nameKey, OWN_CATEGORIES } from '@lek/domain';
import type { Category, CategoryId, CategoryKind, CategoryRole } from '@lek/domain';
import { added, edited } from '../books/repository.ts';
import type { Writing } from '../books/writing.ts';

/** The category of this name and kind, which is made if need be. */
export async function categoryCalled(
  writing: Writing,
  name: string,
  kind: CategoryKind,
  role: CategoryRole | null = null,
): Promise<CategoryId> {
  const existing = findNamed((await writing.family()).categories, name);
  if (existing && existing.kind !== kind) return categoryCalled(writing, `${name} (${kind})`, kind, role);
  if (existing && role && !existing.role) await writing.apply('category', [edited(existing, { role })]);
  if (existing) return existing.id;
  const category: Category = { id: writing.newId(), version: 1, name, kind, archived: false, defaultSplit: null, role };
  await writing.apply('category', withRoles([category], (await writing.family()).categories).map(added));
  return category.id;
}

export async function ownCategory(writing: Writing, role: CategoryRole): Promise<CategoryId> {
  const { name, kind } = OWN_CATEGORIES[role];
  const existing = (await writing.family()).categories.find((category) => category.role === role);
  return existing?.id ?? categoryCalled(writing, name, kind, role);
}

/** Gives each role to one category of its kind at most. One that nobody has goes to a category with its usual name. */
export function withRoles(categories: readonly Category[], others: readonly Category[]): Category[] {
  const holders = new Map<Category, CategoryRole>();
  for (const role of CATEGORY_ROLES.filter((each) => others.every((other) => other.role !== each))) {
    const { name, kind } = OWN_CATEGORIES[role];
    const fitting = categories.filter((category) => category.kind === kind);
    const holder =
      fitting.find((category) => category.role === role) ??
      fitting.find((category) => !category.role && nameKey(category.name) === nameKey(name));
    if (holder) holders.set(holder, role);
  }
  return categories.map((category) => ({ ...category, role: holders.get(category) ?? null }));
}
