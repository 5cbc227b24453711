import type { RecordKind, Records } from '@lek/contract';
import { currencyOf, msg, refusal, type Family } from '@lek/domain';
import { loadAccounts, loadCategories, loadParticipants } from './family-rows.ts';
import type { Bounds, ReadRow, Side, StoreReader, SumRow } from '../store/index.ts';
import type { Repository } from './repository.ts';
import type { Section } from './section.ts';

export interface Registry {
  readonly repositories: { readonly [Kind in RecordKind]: Repository<Records[Kind]> };
  sections(): Promise<readonly Section[]>;
}

/** The ledger as it stands during one read or write. */
export class Books {
  readonly store: StoreReader;
  readonly registry: Registry;
  #family: Family | undefined;

  constructor(store: StoreReader, registry: Registry) {
    this.store = store;
    this.registry = registry;
  }

  async head(): Promise<ReadRow<'ledger'>> {
    const [row] = await this.store.rows('ledger');
    if (!row) throw refusal('damaged', { subject: msg('theLedger'), detail: msg('noStoredCurrency') });
    return row;
  }

  async family(): Promise<Family> {
    this.#family ??= {
      currency: currencyOf((await this.head()).currency),
      participants: await loadParticipants(this.store),
      accounts: await loadAccounts(this.store),
      categories: await loadCategories(this.store),
    };
    return this.#family;
  }

  forgetFamily(): void {
    this.#family = undefined;
  }

  keptTotals(side: Side, months: Bounds<string>, byMonth: boolean): Promise<SumRow[]> {
    return this.store.sumTotals(side, months, byMonth);
  }
}
