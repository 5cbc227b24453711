import type { AccountId, CategoryId, Id, Versioned } from './ids.ts';
import { fold } from './text.ts';
import type { Weights } from './weights.ts';

export const MAX_IMPORT_RULES = 2000;

/** How far a bank's date may lie from the one typed, or from the other account's. */
export const MATCH_DAYS = 5;

/** Files the bank rows whose description holds `text`. */
export interface ImportRule extends Versioned<Id<'rule'>> {
  readonly text: string;
  /** Null for every account. */
  readonly accountId: AccountId | null;
  readonly categoryId: CategoryId;
  /** Null for the category's default split, or else the account's owners. */
  readonly split: Weights | null;
}

/** The most particular rule wins: the longest text, and then one that names its account. */
export function ruleFinder(
  rules: readonly ImportRule[],
): (description: string, accountId: AccountId) => ImportRule | undefined {
  const ranked = rules
    .map((rule) => ({ rule, text: fold(rule.text) }))
    .toSorted(
      (left, right) =>
        right.text.length - left.text.length || Number(!left.rule.accountId) - Number(!right.rule.accountId),
    );
  return (description, accountId) => {
    const folded = ranked.length > 0 ? fold(description) : '';
    return ranked.find(({ rule, text }) => (rule.accountId ?? accountId) === accountId && folded.includes(text))?.rule;
  };
}

/** A text for a rule made from a row: its first words, up to the references and dates that change each time. */
export function ruleTextFor(description: string): string {
  const [payee = ''] = description.split(' · ');
  const runs = payee
    .split(' ')
    .map((word) => (/\d/.test(word) ? '\n' : word))
    .join(' ')
    .split('\n')
    .map((run) => run.trim());
  return (runs.find((run) => run.length > 4) ?? payee).split(' ').slice(0, 4).join(' ');
}
