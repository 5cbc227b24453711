import { invalid } from '@lek/domain';
import type { Command } from 'commander';
import { ledgerOptionsOf } from '../ledger-options.ts';
import { counted } from '../progress.ts';
import { print } from '../terminal.ts';
import { withLedger } from '../with-ledger.ts';

async function check(options: { rebuild?: boolean }, command: Command): Promise<void> {
  const { checkWhole, rebuild } = await import('@lek/backend/backups');
  const { location } = ledgerOptionsOf(command);
  await withLedger(command, async ({ ledger }) => {
    if (options.rebuild) await rebuild(ledger, location);
    const { transactions, problems } = await checkWhole(ledger.store, location);
    if (problems.length === 0) return print(`Checked ${counted(transactions, 'transaction')}: all is well.`);
    await print(problems.join('\n'));
    const advice = options.rebuild ? '' : '"lek check --rebuild" mends kept totals and the search index. ';
    throw invalid(`the check found ${counted(problems.length, 'problem')}. ${advice}Anything else needs a backup.`);
  });
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description("verify the database's integrity, every rule and every kept total")
    .option('--rebuild', 'first work out the kept totals and the search index afresh')
    .action(check);
}
