import { fold, invalid, MAX_IMPORT_RULES, type ImportRule } from '@lek/domain';
import { outcomes } from '../books/repository.ts';
import { simpleRepository, withChanges, type SimpleRepository } from '../books/simple-records.ts';

/** Two rules with one key would contradict each other. */
function ruleKey({ text, accountId }: ImportRule): string {
  return `${accountId} ${fold(text)}`;
}

export const ruleRepository: SimpleRepository<ImportRule, 'importRules'> = simpleRepository<ImportRule, 'importRules'>({
  kind: 'importRule',
  table: 'importRules',
  fields: {
    text: { type: 'text' },
    accountId: { type: 'account', nullable: 'omitted' },
    categoryId: { type: 'category' },
    split: { type: 'weights', nullable: 'omitted' },
  },
  label: ({ text }) => `the rule for "${text}"`,
  usedBecause: ({ text }) => `the import rule for "${text}" refers to it`,
  list: { name: 'rules', max: MAX_IMPORT_RULES, keyOf: ruleKey },

  async check(writing, changes) {
    if (outcomes(changes).some(({ text }) => fold(text) === ''))
      throw invalid('a rule needs some text to look for', ['text']);
    const all = withChanges(await ruleRepository.find(writing), changes);
    if (all.length > MAX_IMPORT_RULES) throw invalid(`a ledger may have at most ${MAX_IMPORT_RULES} rules`);
    for (const [first, second] of Map.groupBy(all, ruleKey).values()) {
      if (first && second) throw invalid(`there is already a rule for "${first.text}"`, ['text']);
    }
  },
});
