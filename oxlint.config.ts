import { defineConfig, type OxlintOverride } from 'oxlint';

/**
 * Who may import whom, from the bottom up. Each may also import `domain` and the types of `contract`.
 * A test holds the table in docs/architecture.md against this one.
 */
export const LAYERS: Record<string, string> = {
  'packages/contract': '',
  'packages/formats': 'Node',
  'packages/service': 'contract, formats, Node',
  'packages/database': 'drivers, Node',
  'packages/store-prisma': 'database, service/store, Prisma, drivers, Node',
  'packages/store-typeorm': 'database, service/store, TypeORM, drivers, Node',
  'packages/store-mikro-orm': 'database, service/store, MikroORM, drivers, Node',
  'packages/backend': 'contract, service, database, store-*, Node',
  'packages/host': 'contract, database, backend, Node',
  'packages/sample': 'formats/document, service',
  'packages/lab':
    'contract, formats/document, service, database, backend, host, sample, testing/postgres, drivers, Node',
  'packages/presenters': 'contract',
  'packages/views': 'contract/orms, contract/roles, presenters, React',
  'apps/web': 'contract, presenters, views',
  'apps/desktop': 'contract/channel, contract/orms, database/location, host, lab, Electron, Node',
  'apps/server': 'contract, service, database/location, backend, host, Node',
  'apps/cli':
    'contract/orms, contract/roles, formats, service, database/location, backend, host, sample, lab, server, Node',
  'packages/testing': 'contract, formats/document, service, database, backend, drivers, Node',
  'packages/tooling': 'contract, database, backend, host, presenters, lab/excerpts, Node',
};

/** Libraries that only the places which name them may import. Any other library is free. */
const CONFINED: Record<string, string[]> = {
  Prisma: ['@prisma/**'],
  TypeORM: ['typeorm', 'typeorm/**'],
  MikroORM: ['@mikro-orm/**', 'kysely'],
  drivers: ['better-sqlite3', 'pg'],
  React: ['react', 'react/**', 'react-dom', 'react-dom/**', '@mantine/**'],
  Electron: ['electron', 'electron/**'],
  Node: ['node:*', 'node:*/**'],
};

const message = 'This crosses a layer: see docs/architecture.md.';

const ONLY_CONTRACT_TYPES = {
  name: '@lek/contract',
  allowTypeImports: true,
  message: "Only the contract's types may be used here.",
};

function restricting(place: string, group: string[], paths: (typeof ONLY_CONTRACT_TYPES)[] = []): OxlintOverride {
  const patterns = [{ group, message }];
  return { files: [`${place}/src/**`], rules: { 'no-restricted-imports': ['error', { paths, patterns }] } };
}

function bansOf([place, row]: [string, string]): OxlintOverride {
  const allowed = row.split(', ');
  const packages = allowed.filter((name) => name && !(name in CONFINED));
  const group = [
    '@lek/**',
    '!@lek/domain',
    '!@lek/contract',
    ...packages.flatMap((name) => [`!@lek/${name}`, `!@lek/${name}/*`]),
    ...Object.entries(CONFINED).flatMap(([name, modules]) => (allowed.includes(name) ? [] : modules)),
    '../**/src/**',
  ];
  return restricting(place, group, allowed.includes('contract') ? [] : [ONLY_CONTRACT_TYPES]);
}

export default defineConfig({
  plugins: ['typescript', 'import', 'unicorn', 'oxc', 'react', 'vitest'],
  categories: { correctness: 'error' },
  rules: {
    eqeqeq: 'error',
    'import/no-cycle': ['error', { ignoreTypes: false }],
    'react/rules-of-hooks': 'error',
    'typescript/unbound-method': 'off',
    'vitest/require-mock-type-parameters': 'off',
    'no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
  },
  overrides: [
    restricting('packages/domain', ['**', '!./*', '!./messages/*', '!@lingui', '!@lingui/**']),
    ...Object.entries(LAYERS).map(bansOf),
    {
      // The only ways to an RPC client are `session.ledger` and `root.connection`.
      files: ['packages/views/src/**'],
      rules: {
        'no-restricted-properties': [
          'error',
          { property: 'ledger', message: 'A view calls its presenter, never the ledger.' },
          { property: 'connection', message: 'A view calls its presenter, never an RPC client.' },
          { object: 'connection', message: 'A view calls its presenter, never an RPC client.' },
        ],
      },
    },
    {
      files: ['apps/*/src/**/*.{ts,tsx}', 'packages/*/src/**/*.{ts,tsx}'],
      rules: {
        'typescript/no-explicit-any': 'error',
        'typescript/no-non-null-assertion': 'error',
        'typescript/no-unsafe-type-assertion': 'error',
        'typescript/no-misused-promises': ['error', { checksVoidReturn: { attributes: false } }],
        'typescript/explicit-function-return-type': ['error', { allowExpressions: true }],
      },
    },
    // The books are handed the repositories, which are handed the books, so those types name each other.
    { files: ['packages/service/src/books/**'], rules: { 'import/no-cycle': ['error', { ignoreTypes: true }] } },
    { files: ['packages/contract/src/**'], rules: { 'typescript/explicit-function-return-type': 'off' } },
    { files: ['packages/reliability/test/world.ts'], rules: { 'vitest/no-standalone-expect': 'off' } },
  ],
});
