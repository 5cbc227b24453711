import { expect, FAMILY, test } from './fixtures/app.ts';
import { EditorPage } from './pages/editor.ts';
import { AppWindow } from './pages/window.ts';

test('sets a budget, and sees what is left of it in the editor and for one person', async ({ app }) => {
  const { page } = await app.start({ family: FAMILY, orm: 'prisma', at: '#/budgets' });
  const [window, editor] = [new AppWindow(page), new EditorPage(page)];
  const planned = page.getByLabel('Planned for Groceries');
  const groceries = page.getByRole('row').filter({ has: planned });
  await planned.fill('300');
  await planned.press('Enter');
  await expect(planned).toHaveValue('300.00');

  await editor.open();
  await editor.fill({ description: 'Market', amount: '40', account: 'Joint wallet', category: 'Groceries' });
  await expect(editor.form.getByRole('group', { name: 'Budgets' })).toContainText('Groceries: 260.00 left');
  await editor.save();
  await editor.expectReadyForNext();

  await window.goTo('Budgets');
  await expect(groceries).toContainText('260.00');
  await window.showShareOf('Father');
  await expect(planned).toHaveValue('');
  await planned.fill('15');
  await planned.press('Tab');
  await expect(groceries).toContainText('5.00 over');
});

test('repeats a transaction, skips one, records one, and lets the rest record themselves', async ({ app }) => {
  const { page } = await app.start({ family: FAMILY, orm: 'typeorm' });
  const window = new AppWindow(page);
  await new EditorPage(page).enter({
    description: 'Milk',
    amount: '2',
    account: 'Joint wallet',
    category: 'Groceries',
  });
  await page.getByRole('button', { name: /Milk/ }).click();
  await page.getByRole('link', { name: 'Repeat' }).click();

  const form = page.getByRole('form', { name: 'Recurring transaction' });
  await form.getByLabel('Unit').selectOption('day');
  await form.getByLabel('Next date').fill('yesterday');
  await form.getByRole('button', { name: 'Save' }).click();
  const due = page.getByRole('list', { name: 'Due and coming up' }).getByRole('listitem');
  await due.filter({ hasText: 'Tomorrow' }).getByRole('button', { name: /^More/ }).click();
  await page.getByRole('menuitem', { name: 'Skip this one' }).click();
  await expect(due.filter({ hasText: 'Tomorrow' })).toHaveCount(0);

  await window.goTo('Overview');
  await expect(page.getByText('Joint wallet goes below zero')).toBeVisible();
  await due
    .filter({ hasText: '1 day late' })
    .getByRole('button', { name: /^Record/ })
    .click();
  await expect(window.account('Joint wallet')).toContainText('-4.00');

  await due.filter({ hasText: 'Today' }).getByRole('button', { name: /^More/ }).click();
  await page.getByRole('menuitem', { name: 'Edit the series' }).click();
  await form.getByLabel('Record it by itself').check();
  await form.getByRole('button', { name: 'Save' }).click();
  await expect(window.account('Joint wallet')).toContainText('-6.00');
});

test('takes receipts by choice, paste and drop, and shows them beside the form', async ({ app }) => {
  const { page } = await app.start({ family: FAMILY, orm: 'mikro-orm' });
  const editor = new EditorPage(page);
  const viewer = page.getByRole('complementary', { name: 'Receipt' });
  await editor.open();
  const picture = await editor.field('Date').screenshot();
  const hand = (how: 'paste' | 'drop', name: string, bytes: Buffer) =>
    editor.field('Description').evaluate(
      (field, file) => {
        const data = new DataTransfer();
        data.items.add(new File([new Uint8Array(file.bytes)], file.name, { type: 'image/png' }));
        const options = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data };
        field.dispatchEvent(
          file.how === 'paste' ? new ClipboardEvent('paste', options) : new DragEvent('drop', options),
        );
      },
      { how, name, bytes: [...bytes] },
    );

  await hand('drop', 'page.png', Buffer.from('<html></html>'));
  await expect(page.getByRole('alert')).toContainText('"page.png" is not a picture');
  await hand('paste', 'till.png', picture);
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Attach a receipt' }).click();
  // Larger than the megabyte that other requests are held to.
  await (
    await choosing
  ).setFiles({ name: 'scan.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF-1.4\n'.padEnd(1_500_000)) });
  await expect(viewer.getByLabel('Receipt shown')).toContainText('2 of 2: scan.pdf');
  await editor.fill({ description: 'Market', amount: '40', category: 'Groceries' });
  await editor.save();
  await editor.expectReadyForNext();
  await expect(viewer).toBeHidden();

  await page.getByRole('img', { name: 'Has a receipt' }).dblclick();
  await expect(viewer.getByRole('img', { name: 'till.png' })).toHaveJSProperty(
    'naturalWidth',
    picture.readUInt32BE(16),
  );
  await viewer.getByRole('button', { name: 'Remove this receipt' }).click();
  await expect(viewer).not.toContainText('till.png');
  await expect(viewer.getByRole('link', { name: 'Save a copy' })).toHaveAttribute('download', 'scan.pdf');
});
