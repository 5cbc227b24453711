import { HAS_UNSAVED_WORK } from '@lek/contract/channel';
import { expect, FAMILY, test } from './fixtures/app.ts';
import { EditorPage } from './pages/editor.ts';
import { SummaryPage } from './pages/summary.ts';
import { TransactionsPage } from './pages/transactions.ts';
import { AppWindow } from './pages/window.ts';

const groceries = { description: 'Supermarket', amount: '20', account: 'Joint wallet', category: 'Groceries' };

test('a receipt from a known shop takes at most 12 keystrokes, amount included', async ({ app }) => {
  const { page } = await app.start({ family: FAMILY });
  const [editor, window, transactions] = [new EditorPage(page), new AppWindow(page), new TransactionsPage(page)];
  await editor.enter({ ...groceries, account: "Mother's checking" });
  await editor.enter({ description: 'Sunday market', amount: '5', account: "Son's wallet", category: 'Toys' });
  await transactions.open();

  await page.evaluate(() =>
    addEventListener('keydown', () => (sessionStorage.keys = Number(sessionStorage.keys ?? 0) + 1), true),
  );
  await page.keyboard.press('n');
  await expect(editor.field('Description')).toBeFocused();
  await page.keyboard.type('sup');
  await expect(page.getByRole('option', { selected: true })).toContainText('Supermarket');
  await page.keyboard.press('Tab');
  await page.keyboard.type('43.75\n');

  await expect(window.account("Mother's checking")).toContainText('-63.75');
  await expect(transactions.row('-43.75')).toContainText(/Supermarket.*Groceries/);
  expect(Number(await page.evaluate(() => sessionStorage.keys))).toBeLessThanOrEqual(12);
});

test('the editor explains itself, keeps what was typed, and asks before losing it', async ({ app }) => {
  const { page, dialogs } = await app.start({ family: FAMILY });
  const [editor, window] = [new EditorPage(page), new AppWindow(page)];
  await editor.open();
  await editor.fill({ date: '2/30/2026', description: 'Supermarket', amount: '14+3*2' });
  await expect(editor.field('Amount')).toHaveAccessibleDescription('$20.00');
  await editor.save();
  await expect(editor.field('Date')).toHaveAccessibleDescription('That month has no day 30');
  await expect(editor.field('Date')).toBeFocused();
  await expect(editor.field('Category')).toHaveAccessibleDescription('Choose a category');

  await editor.fill({ date: '3/7/26', category: 'Fish', apart: [{ amount: '4', split: { Father: 1 } }] });
  await expect(editor.field('Date')).toHaveAccessibleDescription('Sat, Mar 7, 2026');
  await expect(editor.effectOn('Father')).toHaveText(/10\.00.*12\.00.*owes 2\.00/);
  await editor.field('Item 1 amount').fill('15');
  await expect(editor.form).toContainText('1.00 is left to assign');

  await window.account('Joint wallet').click();
  await page.getByRole('button', { name: 'Keep editing' }).click();
  await expect(editor.field('Item 1 amount')).toHaveValue('15');
  expect(await page.evaluate(HAS_UNSAVED_WORK)).toBe(true);
  await dialogs.stayAfter(() => page.evaluate(() => void setTimeout(() => location.reload())));

  await editor.field('Item 1 amount').fill('');
  await editor.save();
  await editor.expectReadyForNext();
  expect(await page.evaluate(HAS_UNSAVED_WORK)).toBe(false);
  const summary = new SummaryPage(page);
  await summary.open();
  await expect(summary.figures('Fish')).toHaveText(['-20.00', '-12.00', '-8.00', '0.00']);
});

test('a split chosen by mouse holds without Done, and Escape in a dialog closes one thing at a time', async ({
  app,
}) => {
  const { page } = await app.start({ family: FAMILY });
  const [editor, transactions] = [new EditorPage(page), new TransactionsPage(page)];
  const split = editor.form.getByRole('button', { name: 'For whom' });
  await editor.open();
  await editor.fill({ ...groceries, amount: '30' });
  await split.click();
  await page.getByRole('checkbox', { name: 'Include Son' }).check();
  await editor.field('Description').click();
  await expect(editor.effectOn('Son')).toContainText('owes 10.00');
  await editor.saveByEnter();

  await transactions.edit('Supermarket');
  const dialog = page.getByRole('dialog', { name: 'Transaction 1' });
  await dialog.getByRole('button', { name: 'For whom' }).click();
  await page.getByRole('textbox', { name: 'Son', exact: true }).fill('5');
  await page.keyboard.press('Escape');
  await expect(dialog.getByRole('button', { name: 'For whom: Everyone' })).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(dialog).toBeHidden();
});

test('two windows edit one transaction: the second is told, sees both versions and chooses', async ({ app }) => {
  const { page, openWindow } = await app.start({ family: FAMILY });
  const { page: other } = await openWindow();
  const [first, second] = [new EditorPage(page), new EditorPage(other)];
  const [firstList, secondList] = [new TransactionsPage(page), new TransactionsPage(other)];
  await secondList.open();
  await first.enter(groceries);
  await firstList.open();
  await firstList.edit('Supermarket');
  await secondList.edit('Supermarket');

  await second.fill({ amount: '25' });
  await first.fill({ description: 'Corner shop' });
  await first.save();
  await expect(secondList.row('Corner shop')).toBeAttached();
  await expect(second.field('Amount')).toHaveValue('25');
  await expect(second.field('Amount')).toBeFocused();

  await second.save();
  await expect(other.getByRole('region', { name: 'Their version' })).toContainText(/Corner shop.*-20\.00/);
  await expect(other.getByRole('region', { name: 'Your version' })).toContainText(/Supermarket.*-25\.00/);
  await other.getByRole('button', { name: 'Keep mine' }).click();
  await expect(firstList.row('Supermarket')).toContainText('-25.00');
  await expect(secondList.row('Supermarket').getByRole('link', { name: 'Edit', exact: true })).toBeFocused();
});
