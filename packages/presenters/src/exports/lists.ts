import { MAX_PAGE, type Cursor, type Outputs } from '@lek/contract';
import {
  BYTE_ORDER_MARK,
  csvLine,
  decimalsOf,
  familyTotal,
  formatDecimal,
  idOf,
  intervalInWords,
  partOf,
  totalOf,
} from '@lek/domain';
import type { ByParticipant, CsvCell, Family, Money, Summary, Weights } from '@lek/domain';
import { purposeOf } from '../account/account.ts';
import type { Address } from '../address/address.ts';
import { createBudgetsPresenter } from '../budgets/budgets.ts';
import { lastYearOf } from '../category/category.ts';
import { forShownPerson } from '../items/item-pager.ts';
import type { Session } from '../session/session.ts';
import { nameIn } from '../session/shares.ts';
import { describeSplit } from '../session/split-words.ts';
import { UNPOSTED } from '../transactions/transactions.ts';
import { ledgerExport, type Download } from './download.ts';

type Row = readonly CsvCell[];

/** What a list is written from. */
interface Listing extends Pick<Session, 'ledger' | 'navigation' | 'today'> {
  readonly session: Session;
  readonly family: Family;
  readonly options: { signal: AbortSignal };
  figure(amount: Money | null): CsvCell;
  split(weights: Weights | null): string;
}

function table(
  name: string,
  rowsOf: (listing: Listing) => AsyncIterable<Row> | Iterable<Row>,
): (session: Session) => Download {
  return (session) => ({
    name,
    extension: 'csv',
    async *text(options) {
      const { family } = session.state.getState();
      const figure = (amount: Money | null): CsvCell =>
        amount === null ? '' : { figure: formatDecimal(amount, decimalsOf(family.currency)) };
      const split = (weights: Weights | null): string =>
        weights ? describeSplit(weights, family, session.format) : '';
      yield BYTE_ORDER_MARK;
      for await (const row of rowsOf({ ...session, session, family, options, figure, split })) yield csvLine(row);
    },
  });
}

const register = table('account', async function* ({ ledger, navigation, session, family, options, figure }) {
  const accountId = idOf<'account'>(navigation.address().id ?? 0);
  const input = {
    accountId,
    criteria: { ...navigation.criteria(), accountId: undefined },
    participantId: session.state.getState().personId ?? undefined,
  };
  yield ['Number', 'Date', 'Description', 'For', 'Amount', 'Balance'];
  for (let after: Cursor | null | undefined; after !== null;) {
    const page: Outputs['accounts']['register'] = await ledger.accounts.register(
      { ...input, after, limit: MAX_PAGE },
      options,
    );
    for (const row of page.rows) {
      const { id, date, description } = row.transaction;
      yield [`${id}`, date, description, purposeOf(row, family), figure(row.amount), figure(row.balance)];
    }
    after = page.next;
  }
});

const summary = table('summary', async function* ({ ledger, navigation, family, options, figure }) {
  const line = (section: string, name: string, by: ByParticipant): Row => [
    section,
    name,
    ...family.participants.map(({ id }) => figure(partOf(by, id))),
    figure(familyTotal(by)),
  ];
  const linesOf = ({ accounts, categories, wash, netWorth }: Summary): Row[] => [
    ...accounts.map(({ id, by }) => line('account', nameIn(family.accounts, id), by)),
    ...categories.map(({ id, by }) =>
      line(family.categories.find((category) => category.id === id)?.kind ?? '', nameIn(family.categories, id), by),
    ),
    line('wash', 'Is owed', wash),
    line('net worth', 'Net worth', netWorth),
  ];
  const headings = ['Section', 'Name', ...family.participants.map(({ name }) => name), 'Family'];
  const criteria = navigation.criteria();
  if (navigation.address().params?.view !== 'months')
    return yield* [headings, ...linesOf(await ledger.reports.summary({ criteria }, options))];
  yield ['Month', ...headings];
  for (const monthly of await ledger.reports.monthly({ criteria }, options))
    yield* linesOf(monthly).map((row) => [monthly.month, ...row]);
});

const budgets = table('budgets', async function* ({ ledger, session, family, options, figure }) {
  yield ['Month', 'Category', 'Planned', 'Carried over', 'Actual', 'Left'];
  for (const { categoryId, months } of await ledger.budgets.report(createBudgetsPresenter(session).period(), options)) {
    yield* months.map(({ month, planned, carried, actual, left }) => [
      month,
      nameIn(family.categories, categoryId),
      ...[planned, carried, actual, left].map(figure),
    ]);
  }
});

const recurring = table('recurring', async function* ({ ledger, today, options, figure }) {
  yield ['Description', 'Repeats', 'From', 'Until', 'Amount', 'Due'];
  for (const { series, dueCount } of await ledger.recurring.list({ today: today() }, options)) {
    yield [
      series.template.description,
      intervalInWords(series),
      series.start,
      series.end ?? '',
      figure(totalOf(series.template.items)),
      `${dueCount}`,
    ];
  }
});

const payments = table('settle up', async function* ({ ledger, today, family: { participants }, options, figure }) {
  yield ['From', 'To', 'Amount'];
  for (const { fromId, toId, amount } of await ledger.settle.plan({ date: today() }, options))
    yield [nameIn(participants, fromId), nameIn(participants, toId), figure(amount)];
});

const posts = table('posts', async function* ({ ledger, options }) {
  yield ['Post', 'Up to', 'Posted at'];
  for (let before: number | null | undefined; before !== null;) {
    const page: Outputs['posts']['list'] = await ledger.posts.list({ before, limit: MAX_PAGE }, options);
    yield* page.posts.map(({ id, through, postedAtMs }) => [`${id}`, through, new Date(postedAtMs).toISOString()]);
    before = page.next;
  }
});

const history = table('history', async function* ({ ledger, options }) {
  yield ['Change', 'When', 'Who', 'What'];
  for (let before: number | null | undefined; before !== null;) {
    const page: Outputs['history']['list'] = await ledger.history.list({ before, limit: MAX_PAGE }, options);
    yield* page.entries.map(({ revision, atMs, actor, label }) => [
      `${revision}`,
      new Date(atMs).toISOString(),
      actor ?? '',
      label,
    ]);
    before = page.next;
  }
});

const records = table('family', ({ family, split }) => [
  ['Kind', 'Name', 'Owners or usual split', 'Archived'],
  ...family.participants.map(({ name, archived }) => ['person', name, '', archived ? 'yes' : '']),
  ...family.accounts.map(({ kind, name, owners, archived }) => [kind, name, split(owners), archived ? 'yes' : '']),
  ...family.categories.map(({ kind, name, defaultSplit, archived }) => [
    kind,
    name,
    split(defaultSplit),
    archived ? 'yes' : '',
  ]),
]);

const rules = table('rules', async function* ({ ledger, family, options, split }) {
  yield ['Text', 'Account', 'Category', 'Split'];
  for (const rule of await ledger.rules.list(undefined, options)) {
    yield [
      rule.text,
      rule.accountId ? nameIn(family.accounts, rule.accountId) : '',
      nameIn(family.categories, rule.categoryId),
      split(rule.split),
    ];
  }
});

function categoryItems(session: Session): Download {
  const { navigation } = session;
  const criteria = forShownPerson(navigation.criteria(lastYearOf(session.today())), session);
  return ledgerExport(session, 'category', 'csv', { ...criteria, categoryId: idOf(navigation.address().id ?? 0) });
}

const LISTS = new Map<string, (session: Session) => Download>([
  [
    'transactions',
    (session) =>
      ledgerExport(
        session,
        'transactions',
        'transactions',
        forShownPerson(session.navigation.criteria(UNPOSTED), session),
      ),
  ],
  [
    'items',
    (session) => ledgerExport(session, 'items', 'csv', forShownPerson(session.navigation.criteria(UNPOSTED), session)),
  ],
  ['category', categoryItems],
  ['account', register],
  ['summary', summary],
  ['budgets', budgets],
  ['recurring', recurring],
  ['settle', payments],
  ['posts', posts],
  ['history', history],
  ['family', records],
  ['rules', rules],
]);

/** The CSV of the list that this address shows, with all its rows and not just those loaded. */
export function listOnScreen({ screen, id }: Address): ((session: Session) => Download) | undefined {
  return screen === 'category' && id === undefined ? records : LISTS.get(screen);
}
