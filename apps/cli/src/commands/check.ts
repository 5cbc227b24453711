import { invalid } from '@lek/domain';
import type { Command } from 'commander';
import { counted } from '../progress.ts';
import { print } from '../terminal.ts';
import { readLedger } from '../with-ledger.ts';

async function check(_options: object, command: Command): Promise<void> {
  const { checkLedger } = await import('@lek/backend/bare');
  const { transactions, problems } = await readLedger(command, checkLedger);
  for (const problem of problems) await print(problem);
  if (problems.length > 0) throw invalid(`the check found ${counted(problems.length, 'problem')}`);
  await print(`Checked ${counted(transactions, 'transaction')}: all is well.`);
}

export function addCheck(program: Command): void {
  program.command('check').description('verify every rule and stored total').action(check);
}
