export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const DECIMAL_MARKS = ['.', ','] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** What a column of a bank's table holds. Only `description` may be given to several. */
export const COLUMN_ROLES = [
  'date',
  'description',
  'amount',
  'out',
  'in',
  'direction',
  'fee',
  'balance',
  'currency',
  'account',
  'id',
  'ignore',
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

export const MAX_FILE_BYTES = 100 * 1024 * 1024;
export const MAX_FILE_ROWS = 250_000;
export const MAX_COLUMNS = 256;

/** What a user can say about a bank's file. Whatever is left out is worked out from the file. */
export interface Corrections {
  readonly dateOrder?: DateOrder;
  readonly decimalMark?: DecimalMark;
  readonly encoding?: string;
  /** Swaps money in and money out. */
  readonly invert?: boolean;
  /** One for each column, from the left. */
  readonly columns?: readonly ColumnRole[];
}
