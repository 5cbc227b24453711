import type { Branded } from './brand.ts';
import { refusal } from './refusal.ts';

export type Currency = Branded<string, 'Currency'>;

// ISO 4217's minor units. `Intl` reports display habits instead, which differ and change between releases.
const NO_DECIMALS = new Set('BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF'.split(' '));
const THREE_DECIMALS = new Set('BHD IQD JOD KWD LYD OMR TND'.split(' '));

export const CURRENCIES: readonly string[] = Intl.supportedValuesOf('currency');

export function isCurrency(code: string): code is Currency {
  return CURRENCIES.includes(code);
}

export function currencyOf(text: string): Currency {
  const code = text.trim().toUpperCase();
  if (!isCurrency(code)) throw refusal('notACurrencyCode', { text });
  return code;
}

export function decimalsOf(currency: Currency): 0 | 2 | 3 {
  if (NO_DECIMALS.has(currency)) return 0;
  return THREE_DECIMALS.has(currency) ? 3 : 2;
}
