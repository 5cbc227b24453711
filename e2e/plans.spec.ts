import { expect, FAMILY, test } from './fixtures/app.ts';

test('sets a budget, and sees what is left of it in the editor and for one person', async ({ app }) => {
  const { window, editor, budgets } = await app.start({ family: FAMILY, at: '#/budgets' });
  const [planned, groceries] = [budgets.planned('Groceries'), budgets.row('Groceries')];
  await budgets.plan('Groceries', '300');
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
  const { page, window, editor, recurring } = await app.start({ family: FAMILY });
  await editor.enter({
    description: 'Milk',
    amount: '2',
    account: 'Joint wallet',
    category: 'Groceries',
  });
  await page.getByRole('button', { name: /Milk/ }).click();
  await page.getByRole('link', { name: 'Repeat' }).click();

  await recurring.saveSchedule({ unit: 'day', next: 'yesterday' });
  await recurring.skip('Tomorrow');
  await expect(recurring.occurrence('Tomorrow')).toHaveCount(0);

  await window.goTo('Overview');
  await expect(page.getByText('Joint wallet goes below zero')).toBeVisible();
  await recurring.record('1 day late');
  await expect(window.account('Joint wallet')).toContainText('-4.00');

  await recurring.reschedule('Today', { automatic: true });
  await expect(window.account('Joint wallet')).toContainText('-6.00');
});

test(
  'takes receipts by choice, paste and drop, and shows them beside the form',
  { tag: '@transport' },
  async ({ app }) => {
    const { page, editor } = await app.start({ family: FAMILY });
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
  },
);
