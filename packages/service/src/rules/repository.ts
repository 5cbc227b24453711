import {
  accountIn,
  categoryIn,
  fold,
  idOf,
  invalid,
  MAX_IMPORT_RULES,
  participantIn,
  participantsIn,
} from '@lek/domain';
import type { ImportRule, Weights } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { outcomes, type Repository } from '../books/repository.ts';
import { idAndVersion, storeSimply, type SimpleTable } from '../books/simple-records.ts';

const rules: SimpleTable<ImportRule, 'importRules'> = {
  kind: 'importRule',
  label: ({ text }) => `the rule for "${text}"`,
  table: 'importRules',
  toRow: ({ split, ...rule }) => ({ ...rule, split: split && JSON.stringify(split) }),
  match: idAndVersion,
};

export async function listRules(books: Books): Promise<ImportRule[]> {
  const rows = await books.store.rows('importRules', { orderBy: [{ id: 'asc' }] });
  return rows.map(({ id, version, text, accountId, categoryId, split }) => {
    const weights: Weights | null = split === null ? null : JSON.parse(split);
    return {
      id: idOf(id),
      version,
      text,
      accountId: accountId === null ? null : idOf(accountId),
      categoryId: idOf(categoryId),
      split: weights,
    };
  });
}

/** Two rules with one key would contradict each other. */
export function ruleKey({ text, accountId }: Pick<ImportRule, 'text' | 'accountId'>): string {
  return `${accountId} ${fold(text)}`;
}

export const ruleRepository: Repository<ImportRule> = {
  kind: rules.kind,
  label: rules.label,
  load: async (books, ids) => (await listRules(books)).filter(({ id }) => ids.includes(id)),

  async store(writing, changes) {
    const family = await writing.family();
    for (const { text, accountId, categoryId, split } of outcomes(changes)) {
      if (fold(text) === '') throw invalid('a rule needs some text to look for', ['text']);
      if (accountId) accountIn(family, accountId);
      categoryIn(family, categoryId);
      for (const id of participantsIn(split ?? {})) participantIn(family, id);
    }
    await storeSimply(writing.store, rules, changes);
    const all = await listRules(writing);
    if (all.length > MAX_IMPORT_RULES) throw invalid(`a ledger may have at most ${MAX_IMPORT_RULES} rules`);
    for (const [first, second] of Map.groupBy(all, ruleKey).values()) {
      if (first && second) throw invalid(`there is already a rule for "${first.text}"`, ['text']);
    }
  },

  async findUse(books, kind, ids) {
    if (kind !== 'account' && kind !== 'category' && kind !== 'participant') return undefined;
    for (const rule of await listRules(books)) {
      const used: (number | null)[] = {
        account: [rule.accountId],
        category: [rule.categoryId],
        participant: participantsIn(rule.split ?? {}),
      }[kind];
      const id = ids.find((candidate) => used.includes(candidate));
      if (id) return { id, reason: `the import rule for "${rule.text}" refers to it` };
    }
    return undefined;
  },
};
