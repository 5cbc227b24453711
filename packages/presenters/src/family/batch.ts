import type { Inputs } from '@lek/contract';
import type { Named, Versioned } from '@lek/domain';
import { asSpoken } from '../account/reconcile.ts';
import type { Problem } from '../forms/problems.ts';
import type { Session } from '../session/session.ts';
import { GRID_NAMES, KIND_IN, type FamilyRows, type GridName, type RowIn } from './fields.ts';
import type { GridRow, NamedFields } from './grid.ts';
import { ownershipOf } from './ownership.ts';

type Batch = Inputs['family']['save'];
type AnyRow = GridRow<Named, NamedFields>;

/** What stands in the way of saving one row. */
export interface RowFault {
  readonly grid: GridName;
  readonly key: string;
  /** Empty if it is the row as a whole. */
  readonly field: string;
  readonly message: string;
  readonly inUse?: boolean;
}

function isSent({ status }: AnyRow): boolean {
  return status === 'new' || status === 'edited';
}

function removals(rows: readonly AnyRow[]): Versioned[] {
  return rows.flatMap(({ removed, base }) => (removed && base ? [{ id: base.id, version: base.version }] : []));
}

function withVersion<Fields>({ base, fields }: GridRow<Named, Fields>): Fields & Partial<Versioned> {
  return { ...fields, id: base?.id, version: base?.version };
}

/** The rows as one request, with whatever can be seen to be wrong before it is sent. */
export function readBatch(rows: FamilyRows, session: Session): { batch: Batch; faults: RowFault[] } {
  const faults: RowFault[] = GRID_NAMES.flatMap((grid) => {
    const own: readonly AnyRow[] = rows[grid];
    const nameless = own.filter((row) => isSent(row) && row.fields.name.trim() === '');
    return nameless.map(({ key }) => ({ grid, key, field: 'name', message: 'Give it a name' }));
  });

  function readAccount(row: RowIn<'accounts'>): NonNullable<Batch['accounts']>[number] {
    const { opening, difference, ...account } = withVersion(row);
    const fault = (field: string, message: string | undefined): void => {
      if (message) faults.push({ grid: 'accounts', key: row.key, field, message });
    };
    const { owners = {}, problem, gains } = ownershipOf(row, session);
    const amount = session.typing.amount(opening?.amount ?? '');
    const date = session.typing.date(opening?.date ?? '');
    fault('owners', problem);
    fault('openingBalance.amount', amount.problem);
    if (amount.value && !date.value) fault('openingBalance.date', date.problem ?? 'Give a date');
    if (gains.length > 0 && !difference) fault('redivide', 'Choose whether it is owed or given');
    return {
      ...account,
      owners,
      openingBalance:
        amount.value && date.value ? { amount: asSpoken(amount.value, account.kind), date: date.value } : undefined,
      redivide: difference ? { difference, date: session.today() } : undefined,
    };
  }

  const batch = {
    participants: rows.participants.filter(isSent).map(withVersion),
    accounts: rows.accounts.filter(isSent).map(readAccount),
    categories: rows.categories.filter(isSent).map(withVersion),
    remove: {
      participants: removals(rows.participants),
      accounts: removals(rows.accounts),
      categories: removals(rows.categories),
    },
  };
  return { batch, faults };
}

/** Finds the row that a refusal of the batch is about. */
export function faultFrom({ field, record, message, code }: Problem, rows: FamilyRows): RowFault | undefined {
  const [list, index, ...path] = field.split('.');
  for (const grid of GRID_NAMES) {
    const own: readonly AnyRow[] = rows[grid];
    const byPath = list === grid ? own.filter(isSent)[Number(index)] : undefined;
    const byRecord = record?.kind === KIND_IN[grid] ? own.find(({ base }) => base?.id === record.id) : undefined;
    const row = byPath ?? byRecord;
    if (row) return { grid, key: row.key, field: byPath ? path.join('.') : '', message, inUse: code === 'IN_USE' };
  }
  return undefined;
}
