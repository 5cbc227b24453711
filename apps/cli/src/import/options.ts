import { refusal, type Corrections } from '@lek/domain';

export interface ImportOptions extends Corrections {
  readonly account?: readonly string[];
  readonly payments?: readonly number[];
  readonly attachments?: string;
  readonly afresh?: boolean;
  readonly dryRun?: boolean;
  readonly json?: boolean;
}

export function refuseStatementOptions(
  { account, dryRun, invert }: ImportOptions,
  file: 'splitwise' | 'document',
): void {
  const given = [account && '--account', dryRun && '--dry-run', invert && '--invert'].find(Boolean);
  if (given) throw refusal('optionOnlyForStatements', { file, option: given });
}
