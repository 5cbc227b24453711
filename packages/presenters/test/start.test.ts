import { toRpcError } from '@lek/contract';
import { Refusal } from '@lek/domain';
import { createFamilyForm, createRootPresenter, likelyCurrency } from '@lek/presenters';
import { backends, openEmpty } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { family, withCall } from './window.ts';

const environmentIn = (locale) => ({
  locale,
  nowMs: () => new Date(2026, 0, 10, 12).getTime(),
  addressBar: { read: () => '#/', push() {} },
});

async function blankForm(locale = 'en-US') {
  const ledger = await openEmpty(backends[0]);
  const form = createFamilyForm(environmentIn(locale), (_currency, typed) => ledger.client.family.setUp(typed), 'USD');
  const keysOf = (list) => form.state.getState()[list].map(({ key }) => key);
  function name(...names) {
    while (keysOf('people').length < names.length) form.addPerson();
    names.forEach((each, index) => form.renamePerson(keysOf('people')[index], each));
    return keysOf('people');
  }
  return { ledger, form, name, keysOf, messages: () => form.state.getState().messages };
}

describe('the form that sets up a family', () => {
  it('passes over blank rows, reads amounts as the locale writes them, and takes a debt as owed', async () => {
    const { ledger, form, name, keysOf } = await blankForm('de-DE');
    const [ana, , ben] = name('Ana', ' ', 'Ben', 'Kid');
    form.addAccount();
    form.addAccount();
    const [joint, , loan] = keysOf('accounts');
    form.editAccount(joint, { balance: '1.000,50' });
    form.editAccount(loan, { name: 'Loan', kind: 'liability', balance: '500' });
    form.setOwner(loan, ana, 3);
    form.setOwner(loan, ben, 2);
    await form.submit();

    const { accounts } = await ledger.summary();
    expect(accounts).toEqual({
      'Joint account': { total: 100050, by: { Ana: 50025, Ben: 50025 } },
      Loan: { total: -50000, by: { Ana: -30000, Ben: -20000 } },
    });
  });

  it('puts each refusal beside the row that it is about, and stores nothing', async () => {
    const { ledger, form, name, keysOf, messages } = await blankForm();
    await form.submit();
    expect(messages()).toEqual({ [`person.${keysOf('people')[0]}`]: 'Name at least one person' });

    const [, , twin] = name('Ana', '', 'ANA');
    await form.submit();
    expect(Object.keys(messages())).toEqual([`person.${twin}`]);
    expect((await ledger.client.family.get()).participants).toEqual([]);
  });

  it.each([
    ['de', 'EUR'],
    ['de-CH', 'CHF'],
    ['ja', 'JPY'],
    ['en-GB', 'GBP'],
    ['pt-BR', 'BRL'],
    ['ar-KW', 'KWD'],
    ['es-419', 'USD'],
  ])('guesses that %s pays in %s', (locale, currency) => {
    expect(likelyCurrency(locale)).toBe(currency);
  });
});

describe('the root presenter, in a browser on a family server', () => {
  async function viewOf(ledger) {
    const root = createRootPresenter(
      { ledger, host: null, auth: { usesTesting: async () => false } },
      environmentIn('en-US'),
    );
    await root.refresh();
    return root.state.getState().view.name;
  }

  it('chooses between the ledger, its set-up, signing in and saying that it is out of reach', async () => {
    const { client } = await family();
    const refusing = (code) =>
      withCall(client, 'users', 'me', () => Promise.reject(toRpcError(new Refusal(code, 'no'))));
    expect(await viewOf(client)).toBe('ledger');
    expect(await viewOf((await openEmpty(backends[0])).client)).toBe('empty');
    expect(await viewOf(refusing('UNAUTHORIZED'))).toBe('sign-in');
    expect(await viewOf(refusing('UNAVAILABLE'))).toBe('unreachable');
  });
});
