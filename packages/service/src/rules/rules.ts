import type { Outputs, Requests } from '@lek/contract';
import { msg } from '@lek/domain';
import { added, atVersion, edited, removed } from '../books/repository.ts';
import type { Ledger } from '../books/ledger.ts';
import { ruleRepository } from './repository.ts';

type Request = Requests['rules'];
type Output = Outputs['rules'];

export function saveRule(ledger: Ledger, { id, version = 0, ...values }: Request['save']): Promise<Output['save']> {
  return ledger.write({ event: msg(id ? 'ruleEdited' : 'ruleAdded', { text: values.text }) }, async (writing) => {
    const stored = id && atVersion(ruleRepository, await ruleRepository.find(writing), { id, version });
    const rule = stored ? edited(stored, values).after : { ...values, id: writing.newId<'rule'>(), version: 1 };
    await writing.apply('importRule', [stored ? { before: stored, after: rule } : added(rule)]);
    return { rule };
  });
}

export function deleteRule(ledger: Ledger, request: Request['delete']): Promise<Output['delete']> {
  return ledger.write({ event: null }, async (writing) => {
    const stored = atVersion(ruleRepository, await ruleRepository.find(writing), request);
    writing.event = msg('ruleDeleted', { text: stored.text });
    await writing.apply('importRule', [removed(stored)]);
    return {};
  });
}
