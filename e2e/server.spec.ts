import { expect, FAMILY, test } from './fixtures/app.ts';
import { expectAccessible } from './fixtures/axe.ts';
import { startLek } from './fixtures/command.ts';
import { ADMIN } from './fixtures/hosts.ts';
import { EditorPage } from './pages/editor.ts';
import { StartPage } from './pages/start.ts';
import { UsersPage } from './pages/users.ts';
import { AppWindow } from './pages/window.ts';

const RECEIPT = {
  description: 'Supermarket',
  amount: '20',
  account: 'Joint wallet',
  category: 'Groceries',
  apart: [{ description: 'Sardines', amount: '4', split: { Father: 1 } }],
};

test(
  'an admin adds a second person, whose screen changes as the first saves',
  { tag: '@server' },
  async ({ app, browser }) => {
    const { page, url, users } = await app.start({ family: FAMILY });
    await users.open();
    await users.add({ name: 'Ben', password: 'battery staple', role: 'Viewer', person: 'Father' });
    await expect(users.row('Ben')).toContainText('Viewer');

    const ben = await browser.newPage();
    await ben.goto(url);
    await new StartPage(ben).signIn('Ben', 'not his');
    await expect(ben.getByRole('alert')).toHaveText('The name or the password is wrong');
    await new StartPage(ben).signIn('Ben', 'battery staple');
    await expect(ben.getByRole('button', { name: /^Showing: Father/ })).toBeVisible();

    await new EditorPage(page).enter(RECEIPT);
    await expect(new AppWindow(ben).account('Joint wallet')).toContainText('10.00');
    await new AppWindow(ben).goTo('History');
    await expect(ben.getByRole('main')).toContainText(ADMIN.name);

    await new UsersPage(ben).signOut();
    await expect(ben.getByRole('heading', { name: 'Sign in to LEK' })).toBeVisible();
    await ben.close();
  },
);

test("axe finds nothing serious on the server's own screens", { tag: '@server' }, async ({ app }) => {
  const { page, users, window } = await app.start({ family: FAMILY, at: '#/password' });
  await expect(page.getByRole('heading', { level: 1 })).toContainText('password');
  await expectAccessible(page, 'changing a password');
  await users.changeMyPassword(ADMIN.password, 'battery staple');
  await expect(window.notice).toContainText(/password/i);

  await page.evaluate(() => (location.hash = '#/users'));
  await expect(page.getByRole('row', { name: ADMIN.name })).toBeVisible();
  await expectAccessible(page, 'Users');
  await page.getByRole('button', { name: 'Add a user' }).click();
  await expect(page.getByRole('dialog').getByLabel('Name')).toBeVisible();
  await expectAccessible(page, 'adding a user');

  await page.context().clearCookies();
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Sign in to LEK' })).toBeVisible();
  await expectAccessible(page, 'signing in');
});

test(
  'the app connects, and keeps a receipt through an outage and a new password',
  { tag: '@server' },
  async ({ app, orm }) => {
    const { page, url, ledger, stop } = await app.start({ family: FAMILY });
    const desktop = await startLek(`${app.home}/desktop`, ['--browser']);
    let restarted;
    try {
      await page.goto(desktop.url);
      const start = new StartPage(page);
      await start.choose('Connect to a server');
      await page.getByLabel('Server address').fill(url);
      await start.signIn(ADMIN.name, ADMIN.password);
      const editor = new EditorPage(page);
      await editor.open();
      await editor.fill(RECEIPT);

      await ledger.users.changePassword({ current: ADMIN.password, password: 'battery staple' });
      await start.signIn(ADMIN.name, 'battery staple');
      await expect(page.getByRole('dialog')).toBeHidden();

      await stop();
      await expect(page.getByText('Reconnecting…')).toBeVisible();
      await editor.save();
      await expect(editor.form).toContainText('cannot be reached');
      restarted = await startLek(app.home, ['--orm', orm, '--db', app.location, 'serve', '--port', new URL(url).port]);
      await editor.save();
      await editor.expectReadyForNext();
      await expect(new AppWindow(page).account('Joint wallet')).toContainText('20.00');
      await expect(page.getByText('Reconnecting…')).toBeHidden();
    } finally {
      await Promise.all([desktop.stop(), restarted?.stop()]);
    }
  },
);

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test(
    'a receipt is entered, and who owes whom is seen, with nothing off the side',
    { tag: '@server' },
    async ({ app }) => {
      const { page } = await app.start({ family: FAMILY, at: '#/new' });
      const overflow = () =>
        page.evaluate(() =>
          Math.max(...[document.body, document.querySelector('main')].map((box) => box.scrollWidth - box.clientWidth)),
        );
      const editor = new EditorPage(page);
      await editor.fill(RECEIPT);
      expect(await overflow()).toBe(0);
      await editor.save();
      await editor.expectReadyForNext();

      await page.getByRole('button', { name: 'Screens and accounts' }).click();
      await new AppWindow(page).goTo('Overview');
      await expect(page.getByRole('main')).toContainText(/Father.*owes \$?2\.00/i);
      expect(await overflow()).toBe(0);
    },
  );
});
