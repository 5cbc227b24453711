import { isContractProcedure } from '@orpc/contract';
import { contract } from './contract.ts';
import type { ProcedureMeta } from './procedure.ts';

export interface ListedProcedure extends ProcedureMeta {
  readonly path: readonly string[];
}

function listed(node: object, path: readonly string[]): ListedProcedure[] {
  if (isContractProcedure(node)) return [{ ...node['~orpc'].meta, path }];
  return Object.entries<object>({ ...node }).flatMap(([name, child]) => listed(child, [...path, name]));
}

/** Every procedure of the contract, for the hosts and tests that treat them all alike. */
export function procedures(): ListedProcedure[] {
  return listed(contract, []);
}
