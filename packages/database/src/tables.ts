interface TableFacts {
  /** The first format that has it. */
  readonly since: number;
  /** Whether its rows are records of the books, each with a version. */
  readonly versioned?: true;
}

/** Every table, each after those it refers to. A test holds this against the migrated schema of each format. */
const TABLES: Readonly<Record<string, TableFacts>> = {
  ledger: { since: 1 },
  participants: { since: 1, versioned: true },
  accounts: { since: 1, versioned: true },
  ownerships: { since: 1 },
  categories: { since: 1, versioned: true },
  default_splits: { since: 1 },
  posts: { since: 1, versioned: true },
  transactions: { since: 1, versioned: true },
  movements: { since: 1 },
  shares: { since: 1 },
  items: { since: 1 },
  allocations: { since: 1 },
  spent_keys: { since: 1, versioned: true },
  budgets: { since: 1, versioned: true },
  series: { since: 1, versioned: true },
  receipts: { since: 1, versioned: true },
  receipt_parts: { since: 1 },
  bank_rows: { since: 1, versioned: true },
  statement_imports: { since: 1, versioned: true },
  import_rules: { since: 1, versioned: true },
  account_totals: { since: 1 },
  category_totals: { since: 1 },
  history_entries: { since: 1 },
  history_changes: { since: 1 },
  users: { since: 1 },
  sign_ins: { since: 1 },
  failed_sign_ins: { since: 1 },
};

/** The tables of a format, by default today's, each after those it refers to. */
export function tableNames(format: number = Infinity): string[] {
  return Object.entries(TABLES).flatMap(([name, { since }]) => (since <= format ? [name] : []));
}

export function isVersioned(table: string): boolean {
  return TABLES[table]?.versioned === true;
}
