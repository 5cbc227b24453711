import { currencyOf, CURRENCIES, type Currency } from '@lek/domain';

export const STARTER_SPENDING: readonly string[] = [
  'Groceries',
  'Eating out',
  'Home',
  'Utilities',
  'Transport',
  'Health',
  'Clothes',
  'Children',
  'Leisure',
  'Holidays',
  'Gifts',
  'Other',
];
export const STARTER_INCOME: readonly string[] = ['Salary', 'Interest', 'Other income'];

const EURO_AREA = new Set('AD AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MC ME MT NL PT SI SK SM VA'.split(' '));
/** Where the first code that starts with the country's letters is one that is no longer in use. */
const RENEWED =
  'ARS AZN BOB BRL BYN CHF CLP CNY COP GEL GHS ILS ISK KRW MXN PEN PLN RON RUB TRY UAH USD UYU VES ZAR'.split(' ');

/** A first guess. A currency's code starts with its country's, except for the shared ones. */
export function likelyCurrency(locale: string): Currency {
  const region = new Intl.Locale(locale).maximize().region ?? 'US';
  if (EURO_AREA.has(region)) return currencyOf('EUR');
  return currencyOf([...RENEWED, ...CURRENCIES].find((code) => code.startsWith(region)) ?? 'USD');
}

export function currencyChoices(locale: string): { value: string; label: string }[] {
  const names = new Intl.DisplayNames(locale, { type: 'currency' });
  return CURRENCIES.map((code) => ({ value: code, label: `${code} · ${names.of(code)}` }));
}
