/** What is compared. `scenarios.ts` holds the work itself, which only a worker loads. */
export interface Operation {
  readonly title: string;
  readonly about: string;
  /** The regions of each store's source that do the work. */
  readonly regions: readonly string[];
  readonly rounds: number;
  readonly warmUp: number;
  readonly postgresOnly?: boolean;
}

const QUICK = { warmUp: 30, rounds: 60 };

export const OPERATIONS = {
  start: {
    title: 'Start-up',
    about: 'A new process loads the service and its store, connects, and reads the family.',
    regions: ['connect', 'mapping'],
    warmUp: 1,
    rounds: 5,
  },
  'batch-edit': {
    title: 'Batch edit',
    about: 'Renames every category in one batch, each with a version check.',
    regions: ['update', 'transactions'],
    ...QUICK,
  },
  conflict: {
    title: 'Conflict',
    about: 'Saves a transaction from a stale version. It is refused, and the write rolls back.',
    regions: ['transactions', 'save'],
    ...QUICK,
  },
  page: {
    title: 'Page with children',
    about: '100 transactions under criteria of date, person, account, category and amount, with all their children.',
    regions: ['page', 'criteria'],
    ...QUICK,
  },
  save: {
    title: 'Save',
    about: 'Saves an edited receipt with two movements and three items, with its totals and history.',
    regions: ['save', 'bulk'],
    ...QUICK,
  },
  resplit: {
    title: 'Bulk re-split',
    about: 'Changes the split of an item in each of 200 transactions, as one batch.',
    regions: ['save', 'bulk'],
    warmUp: 3,
    rounds: 10,
  },
  register: {
    title: 'Register',
    about: "A page of 100 of an account's movements, with the running balance.",
    regions: ['register', 'page'],
    ...QUICK,
  },
  summary: {
    title: 'Summary',
    about: 'Totals over nearly all the years, from and to the middle of a month.',
    regions: ['sums'],
    ...QUICK,
  },
  search: {
    title: 'Search',
    about: 'The first page for a word that twelve transactions have.',
    regions: ['search', 'criteria'],
    ...QUICK,
  },
  import: {
    title: 'Bulk import',
    about: 'Imports a ledger document of 2,000 transactions into a new ledger.',
    regions: ['import', 'bulk'],
    warmUp: 1,
    rounds: 3,
  },
  callers: {
    title: 'Twenty callers',
    about: 'Twenty callers at once each save a transaction and read a page.',
    regions: ['transactions', 'connect'],
    warmUp: 2,
    rounds: 10,
    postgresOnly: true,
  },
} as const satisfies Record<string, Operation>;

export type OperationName = keyof typeof OPERATIONS;

export function isOperationName(name: string): name is OperationName {
  return Object.hasOwn(OPERATIONS, name);
}

export const OPERATION_NAMES = Object.keys(OPERATIONS).filter(isOperationName);

/** The baseline comes first. */
export const SUBJECTS = ['driver', 'prisma', 'typeorm', 'mikro-orm'] as const;
