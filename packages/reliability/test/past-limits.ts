// Goes just past each limit of the service, and prints what it was told. It is run with little memory and time.
import { tmpdir } from 'node:os';
import { openLedger } from '@lek/backend';
import { LedgerDocument } from '@lek/formats/document';
import { importDocument } from '@lek/service/document';
import { MAX_ITEM_CHANGES, MAX_PAGE, MAX_TICKS, refusalFrom } from '@lek/contract';
import * as limit from '@lek/domain';

const open = await openLedger({ backupRoot: tmpdir, location: process.argv[2], orm: process.argv[3] });
const client = open.client();
const { participants, accounts, categories } = await client.family.get();

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const item = { categoryId: categories[0].id, amount: -1, split: { [participants[0].id]: 1 } };
const draft = {
  key: 'key',
  date: '2026-01-03',
  description: '',
  movements: [{ accountId: accounts[0].id, amount: -1 }],
  items: [item],
};
const series = { key: 'series', start: '2026-01-03', every: 1, unit: 'day', template: draft };
const named = (count, fields = {}) => times(count, (index) => ({ name: `Name ${index}`, ...fields }));
const takeText = async (text) => importDocument(open.ledger, await LedgerDocument.open(() => [Buffer.from(text)]));
const take = (lists) => takeText(JSON.stringify({ lek: 1, currency: 'USD', ...lists }));
const pdf = (size, text = '') => Buffer.from(`%PDF-1.4 ${text}`.padEnd(size)).toString('base64');
const csv = (text) =>
  client.imports.preview({ content: Buffer.from(text).toString('base64'), accounts: [accounts[0].id] });
const template = { description: '', movements: [{ account: accounts[0].name, amount: 0 }] };
await client.transactions.create({ ...draft, key: 'first' });

const PAST = {
  MAX_AMOUNT: () => client.transactions.create({ ...draft, items: [{ ...item, amount: limit.MAX_AMOUNT + 1 }] }),
  MAX_LINES: () => client.transactions.create({ ...draft, items: times(limit.MAX_LINES + 1, () => item) }),
  MAX_KEY_LENGTH: () => client.transactions.create({ ...draft, key: 'k'.repeat(limit.MAX_KEY_LENGTH + 1) }),
  MAX_DESCRIPTION_LENGTH: () =>
    client.transactions.create({ ...draft, description: 'd'.repeat(limit.MAX_DESCRIPTION_LENGTH + 1) }),
  MAX_NAME_LENGTH: () => client.family.save({ participants: [{ name: 'n'.repeat(limit.MAX_NAME_LENGTH + 1) }] }),
  MAX_PARTICIPANTS: () => client.family.save({ participants: named(limit.MAX_PARTICIPANTS + 1 - participants.length) }),
  MAX_ACCOUNTS: () =>
    client.family.save({
      accounts: named(limit.MAX_ACCOUNTS + 1 - accounts.length, { kind: 'asset', owners: item.split }),
    }),
  MAX_CATEGORIES: () =>
    client.family.save({ categories: named(limit.MAX_CATEGORIES + 1 - categories.length, { kind: 'income' }) }),
  MAX_PAGE: () => client.transactions.list({ limit: MAX_PAGE + 1 }),
  MAX_TICKS: () =>
    client.accounts.tick({ movements: times(MAX_TICKS + 1, () => ({ transactionId: 1, id: 1 })), ticked: true }),
  MAX_ITEM_CHANGES: () =>
    client.items.change({
      changes: times(MAX_ITEM_CHANGES + 1, () => ({ transactionId: 1, version: 1, position: 0 })),
    }),
  MAX_TYPED_AMOUNT_LENGTH: () =>
    limit.parseTypedAmount('('.repeat(limit.MAX_TYPED_AMOUNT_LENGTH + 1), { decimals: 2, decimalMark: '.' }),
  MAX_TYPED_DATE_LENGTH: () =>
    limit.parseTypedDate('1'.repeat(limit.MAX_TYPED_DATE_LENGTH + 1), '2026-01-03', limit.dateHabitsOf('en-US')),

  MAX_DOCUMENT_DEPTH: () => takeText(`{"lek": ${'['.repeat(16)}`),
  MAX_RECORD_CHARACTERS: () => takeText(`{"lek": "${'x'.repeat(32_000_000)}"}`),
  MAX_POSTS_IN_DOCUMENT: () => take({ posts: times(100_001, () => ({})) }),

  MAX_BUDGETS: () =>
    take({
      budgets: times(limit.MAX_BUDGETS + 1, (index) => ({
        category: categories[0].name,
        from: limit.addMonths('2000-01', index),
        amount: -1,
      })),
    }),
  MAX_BUDGET_MONTHS: () =>
    client.budgets.report({ from: '2000-01', to: limit.addMonths('2000-01', limit.MAX_BUDGET_MONTHS) }),
  MAX_SERIES: () =>
    take({
      recurring: times(limit.MAX_SERIES + 1, () => ({
        start: '2026-01-03',
        every: 1,
        unit: 'day',
        transaction: template,
      })),
    }),
  MAX_INTERVAL: () => client.recurring.create({ ...series, every: limit.MAX_INTERVAL + 1 }),
  MAX_EXCEPTIONS: () =>
    take({
      recurring: [
        {
          start: '2100-01-01',
          every: 1,
          unit: 'day',
          transaction: template,
          skipped: times(limit.MAX_EXCEPTIONS + 1, (day) => limit.addDays('2100-01-02', day)),
        },
      ],
    }),
  async MAX_OCCURRENCES() {
    await client.recurring.create(series);
    return client.recurring.recordDue({ through: limit.addDays(series.start, limit.MAX_OCCURRENCES), confirmed: true });
  },
  MAX_RECEIPT_BYTES: () =>
    client.receipts.attach({ transactionId: 1, name: 'large.pdf', base64: pdf(limit.MAX_RECEIPT_BYTES + 1) }),
  async MAX_RECEIPTS_PER_TRANSACTION() {
    for (let count = 0; count <= limit.MAX_RECEIPTS_PER_TRANSACTION; count += 1) {
      await client.receipts.attach({ transactionId: 1, name: 'small.pdf', base64: pdf(20, String(count)) });
    }
  },

  MAX_IMPORT_RULES: () =>
    take({
      rules: times(limit.MAX_IMPORT_RULES + 1, (index) => ({ text: `text ${index}`, category: categories[0].name })),
    }),
  MAX_FILE_BYTES: () => client.imports.preview({ content: 'A'.repeat(Math.ceil((limit.MAX_FILE_BYTES + 3) / 3) * 4) }),
  MAX_FILE_ROWS: () => csv(`Date,Text,Amount\n${'2026-01-13,Shop,-1.00\n'.repeat(limit.MAX_FILE_ROWS + 1)}`),
  MAX_COLUMNS: () =>
    csv(
      `Date,Text,Amount${',More'.repeat(limit.MAX_COLUMNS - 2)}\n2026-01-13,Shop,-1.00${',x'.repeat(limit.MAX_COLUMNS - 2)}\n`,
    ),
  MAX_LINE_LENGTH: () => csv(`Date,Text,Amount\n2026-01-13,${'x'.repeat(100_001)},-1.00\n`),
  MAX_NESTING: () =>
    csv(`<Document><BkToCstmrStmt>${'<A>'.repeat(63)}<B>x</B>${'</A>'.repeat(63)}</BkToCstmrStmt></Document>`),
};

const answers = {};
for (const [name, goPast] of Object.entries(PAST)) {
  try {
    // A file that cannot be read may come back as a question for the user.
    answers[name] = (await goPast())?.message ?? 'It was accepted';
  } catch (error) {
    answers[name] = refusalFrom(error)?.message ?? `It failed with ${error.name}`;
  }
}
await open.close();
console.log(JSON.stringify(answers));
