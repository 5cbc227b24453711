import type { LocalDate, SeriesId, TransactionId } from '@lek/domain';
import type { Address } from '../address/address.ts';

/** Each but the first is a form, laid over the Recurring screen. */
export const seriesLinks = {
  all: (): Address => ({ screen: 'recurring' }),
  add: (): Address => ({ screen: 'recurring', params: { series: 'new' } }),
  repeat: (id: TransactionId): Address => ({ screen: 'recurring', params: { series: 'new', repeat: String(id) } }),
  edit: (id: SeriesId): Address => ({ screen: 'recurring', params: { series: String(id) } }),
  occurrence: (id: SeriesId, on: LocalDate): Address => ({ screen: 'recurring', params: { series: String(id), on } }),
};
