import { isId, isLocalDate, isMoney, isOpen, MAX_DESCRIPTION_LENGTH } from '@lek/domain';
import type { Criteria, Id, LocalDate, Money, PostCriterion, Range } from '@lek/domain';
import type { Params } from './address.ts';

// An address can be typed or cut short, so a part that makes no sense is left out, and the bar shows what remains.
function dateFrom(text = ''): LocalDate | undefined {
  return isLocalDate(text) ? text : undefined;
}

export function idFrom<Kind extends string>(text: string | undefined): Id<Kind> | undefined {
  const value = Number(text);
  return isId<Kind>(value) ? value : undefined;
}

function amountFrom(text = ''): Money | undefined {
  const value = Number(text);
  return text !== '' && isMoney(value) ? value : undefined;
}

function rangeOf<Value>(from: Value | undefined, to: Value | undefined): Range<Value> | undefined {
  return isOpen({ from, to }) ? undefined : { from, to };
}

function rangeFrom<Value>(
  text: string | undefined,
  end: (text?: string) => Value | undefined,
): Range<Value> | undefined {
  const [from, to] = (text ?? '').split('..');
  return rangeOf(end(from), end(to ?? from));
}

function rangeText(range: Range<number> | undefined): string | undefined {
  return isOpen(range) ? undefined : `${range?.from ?? ''}..${range?.to ?? ''}`;
}

function postsFrom(text = ''): PostCriterion | undefined {
  if (text === 'unposted' || text === 'posted') return { kind: text };
  const since = idFrom(/^since-(\d+)$/.exec(text)?.[1]);
  if (since) return { kind: 'since', from: since };
  const range = rangeFrom(text, idFrom);
  return range && { kind: 'posted', ...range };
}

function postsText(posts: PostCriterion | undefined): string {
  if (!posts) return 'all';
  if (posts.kind === 'since') return `since-${posts.from}`;
  return (posts.kind === 'posted' && rangeText(posts)) || posts.kind;
}

export function criteriaFrom(params: Params = {}): Criteria {
  return {
    dates: rangeOf(dateFrom(params.from), dateFrom(params.to)),
    before: dateFrom(params.before),
    numbers: rangeFrom(params.numbers, idFrom),
    posts: postsFrom(params.posts),
    participantId: idFrom(params.person),
    accountId: idFrom(params.account),
    categoryId: idFrom(params.category),
    amounts: rangeFrom(params.amounts, amountFrom),
    text: params.text?.slice(0, MAX_DESCRIPTION_LENGTH) || undefined,
  };
}

/** `posts` is always given, which tells "everything" from an address with no criteria, where a screen has its default. */
export function paramsOf(criteria: Criteria): Params {
  return {
    from: criteria.dates?.from,
    to: criteria.dates?.to,
    before: criteria.before,
    numbers: rangeText(criteria.numbers),
    posts: postsText(criteria.posts),
    person: criteria.participantId?.toString(),
    account: criteria.accountId?.toString(),
    category: criteria.categoryId?.toString(),
    amounts: rangeText(criteria.amounts),
    text: criteria.text,
  };
}

/** The criteria in an address, or a screen's own default if it has none. */
export function criteriaOr(fallback: Criteria, params: Params = {}): Criteria {
  return Object.keys(paramsOf({})).some((name) => params[name]) ? criteriaFrom(params) : fallback;
}
