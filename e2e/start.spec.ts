import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, FAMILY, ORMS, test } from './fixtures/app.ts';
import { EditorPage } from './pages/editor.ts';
import { StartPage } from './pages/start.ts';
import { SummaryPage } from './pages/summary.ts';
import { AppWindow } from './pages/window.ts';

const TITLES = { prisma: 'Prisma', typeorm: 'TypeORM', 'mikro-orm': 'MikroORM' };

test(
  'a newcomer sees that Father owes 2.00, and again after a restart on another ORM',
  { tag: '@app' },
  async ({ app, orm }) => {
    const other = ORMS[(ORMS.indexOf(orm) + 1) % ORMS.length];
    let { page } = await app.start({ orm: other });
    await new StartPage(page).setDataAccess(TITLES[orm]);
    await new StartPage(page).createLedger({
      people: ['Father', 'Mother', 'Son'],
      accounts: [
        { name: 'Joint wallet', owners: ['Father', 'Mother'], balance: '100' },
        { name: 'Card', owners: ['Mother'], balance: '30', isDebt: true },
      ],
    });
    await new EditorPage(page).enter({
      description: 'Supermarket',
      amount: '20',
      account: 'Joint wallet',
      category: 'Groceries',
      apart: [{ description: 'Sardines', amount: '4', split: { Father: 1 } }],
    });
    await new SummaryPage(page).open();
    await new SummaryPage(page).expectStandings({ Father: 'owes 2.00', Mother: 'is owed 2.00' });

    ({ page } = await app.start({ orm: other }));
    await new SummaryPage(page).open();
    await new SummaryPage(page).expectStandings({ Father: 'owes 2.00', Mother: 'is owed 2.00' });
    await expect(new AppWindow(page).account('Joint wallet')).toContainText('80.00');
    await expect(new AppWindow(page).account('Card')).toContainText(/[-−]30.00/);
    await new StartPage(page).openFromMenu();
    await expect(page.getByRole('button', { name: `Data access: ${TITLES[other]}` })).toBeVisible();
  },
);

test(
  'the testing database is filled and reset, and the real ledger is still there',
  { tag: '@app' },
  async ({ app }) => {
    const { page } = await app.start({ family: FAMILY, at: '#/start' });
    const start = new StartPage(page);
    await start.setDataAccess('Testing');
    await start.choose('Try the sample family');
    // Filling the sample takes longest on Prisma.
    await start.testingMark.getByRole('link', { name: 'Change' }).click({ timeout: 60_000 });
    await start.choose('Reset the testing database');
    const question = page.getByRole('dialog', { name: 'Reset the testing database?' });
    await expect(question).toContainText(/\d transactions/);
    await expect(question.getByRole('button', { name: 'Keep it' })).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(question).toBeHidden();

    await start.choose('Reset the testing database');
    await expect(question).toBeVisible();
    await app.command('post');
    await start.choose('Delete it all');
    await expect(page.getByRole('alert')).toContainText('changed while you were being asked, so nothing was deleted');
    await expect(page.getByRole('button', { name: 'Back to the testing database' })).toBeVisible();

    await start.choose('Reset the testing database');
    await expect(question).toContainText('Posted through');
    await start.choose('Delete it all');
    await expect(page.getByRole('button', { name: /^Back to/ })).toBeHidden();

    await start.setDataAccess('Real');
    await expect(page.getByRole('button', { name: 'Reset' })).toBeHidden();
    await expect(start.testingMark).toBeHidden();
    await start.choose('Back to your ledger');
    await expect(new AppWindow(page).account("Son's wallet")).toBeVisible();
  },
);

test(
  'a file that is not a ledger is named, and the way on is left open',
  { tag: ['@app', '@file'] },
  async ({ app }) => {
    await writeFile(join(app.home, 'family.lek'), 'Dear diary, '.repeat(100));
    const { page } = await app.start();
    await expect(page.getByRole('alert')).toContainText('family.lek is not a LEK ledger');
    await new StartPage(page).createLedger({ people: ['Ana'], accounts: [{ name: 'Purse', owners: ['Ana'] }] });
    await expect(new AppWindow(page).account('Purse')).toBeVisible();
  },
);
