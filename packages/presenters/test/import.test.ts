import {
  createImportPresenter,
  createReconcilePresenter,
  dateOrdersOffered,
  listOnScreen,
  outcomeOf,
} from '@lek/presenters';
import { paidFrom, parents } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { family, loaded, openWindow, soon } from './window.ts';

const fileOf = (text) => ({ name: 'bank.csv', size: text.length, base64: () => Promise.resolve(btoa(text)) });

async function importScreen() {
  const ledger = await family();
  const wallet = ledger.account('Joint wallet').id;
  const window = await openWindow(ledger.client, { at: `#/import?account=${wallet}` });
  const presenter = window.show(createImportPresenter(window.session));
  return { ...window, ledger, wallet, presenter, preview: async () => (await loaded(presenter.preview)).data };
}

describe('the Import screen', () => {
  it('offers the date orders that fit the file, whatever the words of the question', async () => {
    const { presenter, preview } = await importScreen();
    presenter.choose(fileOf('Date,Description,Amount\n03/04/2025,Bus,-2.00\n'));
    expect(dateOrdersOffered({ ...(await preview()), message: '(ymd)' })).toEqual(['dmy', 'mdy']);
  });

  it('has skipped lines and notes as data beside their English', async () => {
    const { presenter, preview } = await importScreen();
    presenter.choose(fileOf('Date,Description,Amount\n2025-03-14,Bus,-2.00\n2025-03-15,Tram,\n'));
    expect(await preview()).toMatchObject({
      skipped: [{ line: 3, reason: 'no amount', reasonData: { id: 'noAmountRow' } }],
      notes: ['Line 3 had a date but no amount, and could not be imported.'],
      notesData: [{ id: 'rowsWithoutAmount', values: { line: 3, more: 0 } }],
    });
  });

  it('applies corrected columns and the user’s decisions', async () => {
    const { ledger, presenter, preview } = await importScreen();
    await ledger.record(paidFrom('Joint wallet').on('2026-01-02').item(-500, parents));
    presenter.choose(
      fileOf(
        'Date,Text,Amount,Billed\n2026-01-02,Shop,-1.00,5.00\n2026-01-03,Kite,-1.00,7.00\n2026-01-04,Gum,-1.00,1.00',
      ),
    );
    await preview();
    presenter.setColumn(3, 'out');
    expect((await preview()).rows.map(({ amount, status }) => `${amount} ${status}`)).toEqual([
      '-500 match',
      '-700 new',
      '-100 new',
    ]);

    presenter.decide(1, { categoryId: ledger.category('Toys').id });
    presenter.decide(2, { action: 'skip' });
    expect(outcomeOf(await preview(), presenter.state.getState().decisions)).toEqual({ add: 1, accept: 1, skip: 1 });
    await presenter.apply();
    expect((await ledger.summary()).categories).toMatchObject({ Groceries: { total: -500 }, Toys: { total: -700 } });
    expect(presenter.state.getState()).toMatchObject({ file: null, imported: { fileName: 'bank.csv' } });
  });

  it('hands the closing balance to reconciling, and saves the account as CSV', async () => {
    const { session, show, wallet, presenter, preview } = await importScreen();
    presenter.choose(fileOf('Date,Text,Amount,Balance\n2026-01-02,=Pay,50.00,50.00\n2026-01-03,Kite,-7.00,43.00'));
    await preview();
    await presenter.apply();

    await session.reloadFamily();
    session.navigation.go({ screen: 'account', id: wallet });
    const pieces = await Array.fromAsync(
      listOnScreen(session.navigation.address())(session).text({ signal: new AbortController().signal }),
    );
    expect(pieces.slice(2)).toEqual([
      '2,2026-01-03,Kite,Uncategorised spending,-7.00,43.00\r\n',
      "1,2026-01-02,'=Pay,Uncategorised income,50.00,50.00\r\n",
    ]);
    const reconcile = show(createReconcilePresenter(session, wallet));
    await expect.poll(() => reconcile.form.getState().balance, soon).toBe('43.00');
  });

  it('says why a file cannot be read', async () => {
    const { presenter } = await importScreen();
    presenter.choose(fileOf('%PDF-1.4'));
    expect((await loaded(presenter.preview)).problem?.message).toMatch(/^This is a PDF/);
  });
});
