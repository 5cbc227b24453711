import { describeLocation } from '@lek/database/location';
import { currencyOf, refusal, type Currency } from '@lek/domain';
import type { Command } from 'commander';
import { ledgerOptionsOf } from '../ledger-options.ts';
import { readBy } from '../option-values.ts';
import { say } from '../terminal.ts';
import { withLedger } from '../with-ledger.ts';

async function init({ currency }: { currency: Currency }, command: Command): Promise<void> {
  const created = await withLedger(command, async (open) => open.created, currency);
  const place = describeLocation(ledgerOptionsOf(command).location);
  if (!created) throw refusal('ledgerExists', { location: place });
  say(`Created an empty ${currency} ledger at ${place}.`);
}

export function addInit(program: Command): void {
  program
    .command('init')
    .description('create an empty ledger')
    .requiredOption('--currency <code>', 'its ISO 4217 currency, such as USD or EUR', readBy(currencyOf))
    .action(init);
}
