import { invalid, type Corrections } from '@lek/domain';

export interface ImportOptions extends Corrections {
  readonly account?: readonly string[];
  readonly payments?: readonly number[];
  readonly attachments?: string;
  readonly afresh?: boolean;
  readonly dryRun?: boolean;
  readonly json?: boolean;
}

export function refuseStatementOptions({ account, dryRun, invert }: ImportOptions, what: string): void {
  const given = [account && '--account', dryRun && '--dry-run', invert && '--invert'].find(Boolean);
  if (given) throw invalid(`this is ${what}, and ${given} is only for a bank's statement`);
}
