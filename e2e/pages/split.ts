import type { Locator } from '@playwright/test';

/** Gives people shares, such as `{ Father: 2, Mother: 1 }`, in a field that opens the split editor. Others get none. */
export async function chooseSplit(field: Locator, shares: Readonly<Record<string, number>>): Promise<void> {
  await field.click();
  const editor = field.page().getByRole('dialog').last();
  await editor.getByRole('textbox').first().waitFor();
  for (const part of await editor.getByRole('textbox').all()) {
    await part.fill(String(shares[(await part.getAttribute('aria-label')) ?? ''] ?? ''));
  }
  await editor.getByRole('button', { name: 'Done' }).click();
  await editor.getByRole('button', { name: 'Done' }).waitFor({ state: 'hidden' });
}
