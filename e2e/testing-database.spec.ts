import { join } from 'node:path';
import { authClient } from '@lek/contract';
import { expect, FAMILY, test } from './fixtures/app.ts';
import { expectAccessible } from './fixtures/axe.ts';
import { runLek, startLek } from './fixtures/command.ts';
import { ADMIN } from './fixtures/hosts.ts';
import { StartPage } from './pages/start.ts';

test.use({ viewport: { width: 375, height: 700 } });

async function expectMarked(page) {
  const { testingMark } = new StartPage(page);
  await expect(testingMark).toBeInViewport({ ratio: 1 });
  // A trial fails if anything lies over it.
  await testingMark.click({ trial: true });
}

test(
  'a phone says that it is on the testing database, from the Start steps to a dialog',
  { tag: '@app' },
  async ({ app }) => {
    const { page } = await app.start({ family: FAMILY, at: '#/start' });
    const start = new StartPage(page);
    await start.setDataAccess('Testing');
    await expectMarked(page);
    await start.choose('Create our ledger');
    await page.getByRole('button', { name: 'Create the ledger' }).scrollIntoViewIfNeeded();
    await expectMarked(page);
    await page.getByRole('button', { name: 'Back', exact: true }).click();
    await start.choose('Try the sample family');
    await expect(page.getByRole('button', { name: 'Screens and accounts' })).toBeVisible();
    await expectMarked(page);
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(700);
    await expectAccessible(page, 'the testing database');

    await page.evaluate(() => (location.hash = '#/transactions?edit=20'));
    await expect(page.getByRole('dialog', { name: 'Transaction 20' })).toBeInViewport({ ratio: 1 });
    await expectMarked(page);
    await start.testingMark.getByRole('link', { name: 'Change' }).click();
    await start.choose('Reset the testing database');
    await expect(page.getByRole('dialog')).toContainText('cannot be undone');
    await expectAccessible(page, 'the question before a reset');
  },
);

test(
  'a server on the testing database says so in a browser and in the app',
  { tag: ['@app', '@file'] },
  async ({ app, browser }) => {
    const home = join(app.home, 'server');
    const onTesting = ['--db', join(home, 'testing.lek')];
    await runLek(home, [...onTesting, 'init', '--currency', 'USD']);
    await runLek(
      home,
      [...onTesting, 'user', 'add', ADMIN.name, '--role', 'admin', '--password-stdin'],
      ADMIN.password,
    );
    const server = await startLek(home, [...onTesting, 'serve', '--port', '0']);
    try {
      expect(await authClient(server.url).usesTesting()).toBe(true);
      const phone = await browser.newPage();
      await phone.goto(server.url);
      await expect(phone.getByRole('heading', { name: 'Sign in to LEK' })).toBeVisible();
      await expectMarked(phone);
      await new StartPage(phone).signIn(ADMIN.name, ADMIN.password);
      await expect(phone.getByRole('textbox', { name: 'Person 1', exact: true })).toBeVisible();
      await expectMarked(phone);
      await phone.close();

      const { page } = await app.start();
      const start = new StartPage(page);
      await start.choose('Connect to a server');
      await expect(start.testingMark).toBeHidden();
      await page.getByLabel('Server address').fill(server.url);
      await start.signIn(ADMIN.name, ADMIN.password);
      await expectMarked(page);
    } finally {
      await server.stop();
    }
  },
);

test('an admin resets a server for testing, under someone else’s typing', { tag: '@server' }, async ({ app }) => {
  const { page, ledger, start, window, openWindow } = await app.start({
    testing: true,
    today: '2020-02-29',
    family: FAMILY,
    users: [{ name: 'Ben', role: 'editor' }],
  });
  const ben = await openWindow({ as: 'Ben', at: '#/new' });
  await ben.editor.fill({ description: 'Half typed' });
  await expectMarked(ben.page);
  await expect(ben.start.testingMark.getByRole('button', { name: 'Reset' })).toBeHidden();

  await start.choose('Reset');
  await expect(page.getByRole('dialog')).toContainText(/Father, Mother, Son.*users are kept/);
  await ledger.family.save({ participants: [{ name: 'Gran' }] });
  await start.choose('Delete it all');
  await expect(page.getByRole('alert')).toContainText('nothing was deleted');
  await start.choose('Close');

  await start.resetServer();
  await expect(window.notice).toContainText('The testing database has been reset');
  await expect(ben.page.getByRole('alert')).toContainText('The testing database has been reset');
  await expect(ben.editor.field('Description')).toHaveValue('Half typed');
  await ben.page.getByRole('button', { name: 'Discard it and start afresh' }).click();

  // By the form, whose cookie must hold although the server's today is long past by the browser's own clock.
  await ben.users.signOut();
  await ben.start.signIn('Ben', ADMIN.password);
  await expect(ben.page.getByRole('heading', { name: 'Set up your family' })).toBeVisible();
});
