import { expect, FAMILY, test } from './fixtures/app.ts';
import { screensOf } from './pages/screens.ts';

const bread = { description: 'Bread', amount: '3', account: 'Joint wallet', category: 'Groceries' };

test('Summary stands beside the editor, and a window with typing in it asks before it closes', async ({ app }) => {
  const { page, dialogs, window, editor } = await app.start({ family: FAMILY, at: '#/summary' });
  const beside = screensOf(await window.openInNewWindow());
  await editor.enter(bread);
  await expect(beside.summary.figures('Groceries')).toHaveText(['-3.00', '-1.50', '-1.50', '0.00']);
  await beside.editor.enter({ ...bread, amount: '4' });
  await expect(window.account('Joint wallet')).toContainText('-7.00');

  await editor.fill({ description: 'Half typed' });
  await dialogs.stayAfter(() => page.close({ runBeforeUnload: true }));
  await expect(editor.field('Description')).toHaveValue('Half typed');
});

test('seven windows, more than a browser has connections for, all follow a change', async ({ app }) => {
  const first = await app.start({ family: FAMILY, at: '#/export' });
  const others = [];
  while (others.length < 6) others.push(await first.openWindow({ at: '#/export' }));
  await others[5].editor.enter(bread);
  for (const { window } of [first, ...others]) await expect(window.account('Joint wallet')).toContainText('-3.00');
});

test('typing outlives what another window does to the ledger', { tag: '@app' }, async ({ app, orm }) => {
  const { page, editor, window, start, openWindow } = await app.start({ family: FAMILY, at: '#/new' });
  await editor.fill(bread);
  const other = await openWindow({ at: '#/start' });
  await other.start.setDataAccess(orm === 'typeorm' ? 'MikroORM' : 'TypeORM');
  await editor.save();
  await expect(window.account('Joint wallet')).toContainText('-3.00');

  await editor.fill({ description: 'Half typed' });
  await other.start.setDataAccess('Testing');
  await expect(page.getByRole('alert')).toContainText('Another window has closed this ledger');
  await other.start.createLedger({ people: ['Tess'], accounts: [{ name: 'Purse', owners: ['Tess'] }] });
  await editor.fill({ amount: '5', category: 'Groceries' });
  await editor.save();
  await expect(editor.form).toContainText('so nothing was saved');
  await expect(editor.field('Description')).toHaveValue('Half typed');
  await expect(start.testingMark).toBeHidden();
  await page.getByRole('button', { name: 'Discard it and follow' }).click();
  await expect(start.testingMark).toBeVisible();
});
