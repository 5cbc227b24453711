import { fold, MAX_IMPORT_RULES, msg, refusal, type ImportRule } from '@lek/domain';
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
  label: ({ text }) => msg('theRule', { text }),
  usedBecause: ({ text }) => msg('usedByRule', { text }),
  list: { name: 'rules', max: MAX_IMPORT_RULES, keyOf: ruleKey },

  async check(writing, changes) {
    if (outcomes(changes).some(({ text }) => fold(text) === '')) throw refusal('ruleNeedsText').at('text');
    const all = withChanges(await ruleRepository.find(writing), changes);
    if (all.length > MAX_IMPORT_RULES) throw refusal('tooManyRules', { max: MAX_IMPORT_RULES });
    for (const [first, second] of Map.groupBy(all, ruleKey).values()) {
      if (first && second) throw refusal('ruleExists', { text: first.text }).at('text');
    }
  },
});
