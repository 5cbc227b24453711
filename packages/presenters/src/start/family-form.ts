import type { NewFamily } from '@lek/contract';
import { currencyOf, localDayOf, MAX_PARTICIPANTS, type AccountKind, type Currency } from '@lek/domain';
import { createStore } from 'zustand/vanilla';
import { problemFrom, type FieldMessages } from '../forms/problems.ts';
import { createTyping } from '../forms/typing.ts';
import type { Readable } from '../presenter.ts';
import type { Environment } from '../session/environment.ts';
import { likelyCurrency, STARTER_INCOME, STARTER_SPENDING } from './starters.ts';

export interface NewPerson {
  readonly key: number;
  readonly name: string;
}

export interface NewAccount {
  readonly key: number;
  readonly name: string;
  readonly kind: AccountKind;
  /** What is in it, or for a liability what is owed, as typed. */
  readonly balance: string;
  /** A weight for each person's key. Null until it is touched, which means the first two people in halves. */
  readonly owners: Readonly<Record<number, number>> | null;
}

export interface FamilyFormState {
  readonly currency: Currency;
  readonly people: readonly NewPerson[];
  readonly accounts: readonly NewAccount[];
  readonly spending: readonly string[];
  readonly income: readonly string[];
  /** Empty for the usual place. */
  readonly location: string;
  readonly busy: boolean;
  /** By `person.KEY`, `account.KEY.FIELD`, `categories`, or the empty name for the whole form. */
  readonly messages: FieldMessages;
}

export interface FamilyForm {
  readonly state: Readable<FamilyFormState>;
  set(changes: Partial<Pick<FamilyFormState, 'spending' | 'income' | 'location'>>): void;
  setCurrency(code: string): void;
  addPerson(): void;
  renamePerson(key: number, name: string): void;
  removePerson(key: number): void;
  addAccount(): void;
  editAccount(key: number, changes: Partial<Pick<NewAccount, 'name' | 'kind' | 'balance'>>): void;
  setOwner(accountKey: number, personKey: number, weight: number): void;
  removeAccount(key: number): void;
  submit(): Promise<void>;
}

export type SaveFamily = (currency: Currency, family: NewFamily, location?: string) => Promise<void>;

export function namedPeople({ people }: Pick<FamilyFormState, 'people'>): NewPerson[] {
  return people.filter(({ name }) => name.trim() !== '');
}

export function ownersOf(account: NewAccount, people: readonly NewPerson[]): Readonly<Record<number, number>> {
  return account.owners ?? Object.fromEntries(people.slice(0, 2).map(({ key }) => [key, 1]));
}

/** Rows left blank are not part of the family. */
function filledAccounts({ accounts }: FamilyFormState): NewAccount[] {
  return accounts.filter(({ name, balance }) => `${name}${balance}`.trim() !== '');
}

function familyOf(form: FamilyFormState, environment: Environment): { family: NewFamily; messages: FieldMessages } {
  const date = localDayOf(environment.nowMs());
  const { locale } = environment;
  const typing = createTyping({ locale, currency: form.currency, today: () => date, centsWithoutPoint: () => false });
  const people = namedPeople(form);
  const messages: Record<string, string> = {};
  if (people.length === 0) messages[`person.${form.people[0]?.key}`] = 'Name at least one person';

  const accounts = filledAccounts(form).map((account) => {
    const { key, name, kind } = account;
    const { value: typed, problem } = typing.amount(account.balance);
    const owners = people.map((person) => ownersOf(account, people)[person.key] ?? 0);
    if (name.trim() === '') messages[`account.${key}.name`] = 'Give it a name';
    if (problem) messages[`account.${key}.balance`] = problem;
    if (people.length > 0 && !owners.some(Boolean)) messages[`account.${key}.owners`] = 'Choose at least one owner';
    // A debt is owed whichever way it was typed: a card's statement shows it both ways.
    const amount = kind === 'liability' ? -Math.abs(typed ?? 0) : (typed ?? 0);
    return { name, kind, owners, openingBalance: amount === 0 ? undefined : { date, amount } };
  });
  const categories = [
    ...form.spending.map((name) => ({ name, kind: 'expense' as const })),
    ...form.income.map((name) => ({ name, kind: 'income' as const })),
  ];
  return { family: { participants: people.map(({ name }) => ({ name })), accounts, categories }, messages };
}

/** From the service's name for a field, which counts only the rows that were sent, to the form's. */
function fieldFor(sent: string, form: FamilyFormState): string {
  const [list, index, part = 'name'] = sent.replace(/^family\./, '').split('.');
  const person = list === 'participants' && namedPeople(form)[Number(index)];
  const account = list === 'accounts' && filledAccounts(form)[Number(index)];
  if (person) return `person.${person.key}`;
  if (account) return `account.${account.key}.${part === 'openingBalance' ? 'balance' : part}`;
  return list === 'categories' ? list : '';
}

/** The first people, accounts and categories of a ledger. */
export function createFamilyForm(environment: Environment, save: SaveFamily, currency?: Currency): FamilyForm {
  let keys = 0;
  const newPerson = (): NewPerson => ({ key: ++keys, name: '' });
  const newAccount = (name = ''): NewAccount => ({ key: ++keys, name, kind: 'asset', balance: '', owners: null });
  const state = createStore<FamilyFormState>(() => ({
    currency: currency ?? likelyCurrency(environment.locale),
    people: [newPerson(), newPerson()],
    accounts: [newAccount('Joint account')],
    spending: STARTER_SPENDING,
    income: STARTER_INCOME,
    location: '',
    busy: false,
    messages: {},
  }));
  const edit = (change: (form: FamilyFormState) => Partial<FamilyFormState>): void =>
    state.setState((form) => ({ ...change(form), messages: {} }));
  const editAccount = (key: number, change: (account: NewAccount) => Partial<NewAccount>): void =>
    edit(({ accounts }) => ({ accounts: accounts.map((row) => (row.key === key ? { ...row, ...change(row) } : row)) }));

  return {
    state,
    set: (changes) => edit(() => changes),
    setCurrency: (code) => edit(() => ({ currency: currencyOf(code) })),
    addPerson: () => edit(({ people }) => ({ people: [...people, newPerson()].slice(0, MAX_PARTICIPANTS) })),
    renamePerson: (key, name) =>
      edit(({ people }) => ({ people: people.map((row) => (row.key === key ? { key, name } : row)) })),
    removePerson: (key) =>
      edit(({ people }) => ({ people: people.length > 1 ? people.filter((row) => row.key !== key) : people })),
    addAccount: () => edit(({ accounts }) => ({ accounts: [...accounts, newAccount()] })),
    editAccount: (key, changes) => editAccount(key, () => changes),
    setOwner: (key, personKey, weight) =>
      editAccount(key, (row) => ({ owners: { ...ownersOf(row, namedPeople(state.getState())), [personKey]: weight } })),
    removeAccount: (key) => edit(({ accounts }) => ({ accounts: accounts.filter((row) => row.key !== key) })),
    async submit() {
      const form = state.getState();
      if (form.busy) return;
      const { family, messages } = familyOf(form, environment);
      if (Object.keys(messages).length > 0) return state.setState({ messages });
      state.setState({ busy: true, messages });
      try {
        await save(form.currency, family, form.location.trim() || undefined);
      } catch (error) {
        const { field, message } = problemFrom(error);
        state.setState({ messages: { [fieldFor(field, form)]: message } });
      }
      state.setState({ busy: false });
    },
  };
}
