import { refusal } from '@lek/domain';
import type { Command } from 'commander';
import { ledgerOptionsOf } from '../ledger-options.ts';
import { counted } from '../progress.ts';
import { print } from '../terminal.ts';
import { withLedger } from '../with-ledger.ts';

async function check(options: { rebuild?: boolean }, command: Command): Promise<void> {
  const { checkWhole, rebuild } = await import('@lek/backend/backups');
  await withLedger(command, async ({ ledger, readLocation }) => {
    if (options.rebuild) await rebuild(ledger, ledgerOptionsOf(command).location);
    const { transactions, problems } = await checkWhole(ledger.store, readLocation());
    if (problems.length === 0) return print(`Checked ${counted(transactions, 'transaction')}: all is well.`);
    await print(problems.join('\n'));
    throw refusal('checkFoundProblems', { count: problems.length, rebuilt: options.rebuild === true });
  });
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description("verify the database's integrity, every rule and every kept total")
    .option('--rebuild', 'first work out the kept totals and the search index afresh')
    .action(check);
}
