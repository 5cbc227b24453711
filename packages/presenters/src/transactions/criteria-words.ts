import { isOpen, type Criteria, type Family, type PostCriterion, type Range } from '@lek/domain';
import type { Format } from '../forms/format.ts';
import { nameIn } from '../session/shares.ts';

export interface CriterionWords {
  readonly part: keyof Criteria;
  readonly words: string;
}

function rangeWords<Value>({ from, to }: Range<Value>, show: (value: Value) => string): string {
  if (from === undefined) return to === undefined ? '' : `up to ${show(to)}`;
  if (to === undefined) return `${show(from)} and up`;
  return from === to ? show(from) : `${show(from)} to ${show(to)}`;
}

function postsWords(posts: PostCriterion): string {
  if (posts.kind === 'unposted') return 'Unposted';
  if (posts.kind === 'since') return `Post ${posts.from} and everything since`;
  return isOpen(posts) ? 'Posted' : `Post ${rangeWords(posts, String)}`;
}

/** Each part of some criteria, as a person would say it. */
export function criteriaWords(criteria: Criteria, family: Family, format: Format): CriterionWords[] {
  const { dates, before, posts, text, participantId, accountId, categoryId, amounts, numbers } = criteria;
  const all: [keyof Criteria, string | undefined][] = [
    ['dates', dates && format.period(dates)],
    ['before', before && `Before ${format.date(before)}`],
    ['posts', posts && postsWords(posts)],
    ['text', text && `Containing “${text}”`],
    ['participantId', participantId && `Involving ${nameIn(family.participants, participantId)}`],
    ['accountId', accountId && `Account: ${nameIn(family.accounts, accountId)}`],
    ['categoryId', categoryId && `Category: ${nameIn(family.categories, categoryId)}`],
    ['amounts', amounts && `Amount ${rangeWords(amounts, format.amount)}`],
    ['numbers', numbers && `Number ${rangeWords(numbers, String)}`],
  ];
  return all.flatMap(([part, words]) => (words ? [{ part, words }] : []));
}
