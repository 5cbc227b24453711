import { readFileSync } from 'node:fs';
import { builtFile } from '@lek/host/built-files';
import { ORMS } from '@lek/contract/orms';
import type { ComparedOperation } from '@lek/contract';
import type { Excerpts } from './excerpts.ts';
import { OPERATION_NAMES, OPERATIONS, type Operation } from './operations.ts';

export function builtWorker(): string {
  return builtFile('backend/compare-worker.js');
}

export function operationsWith(excerpts: Excerpts): ComparedOperation[] {
  return OPERATION_NAMES.map((name) => {
    const { title, about, regions, postgresOnly = false }: Operation = OPERATIONS[name];
    const sources = ORMS.map((subject) => ({
      subject,
      excerpts: regions.flatMap((region) => excerpts[subject][region] ?? []),
    }));
    return { name, title, about, postgresOnly, sources };
  });
}

/** The operations, with the stores' source as it was when the app was built. */
export function builtOperations(): ComparedOperation[] {
  return operationsWith(JSON.parse(readFileSync(builtFile('backend/excerpts.json'), 'utf8')));
}
