import {
  decimalsOf,
  english,
  formatDecimal,
  localDayOf,
  msg,
  netOf,
  obstacleTo,
  refusal,
  type LocalDate,
  type Message,
} from '@lek/domain';
import type { Command } from 'commander';
import { dateValue } from '../option-values.ts';
import { counted } from '../progress.ts';
import { tableOf } from '@lek/domain';
import { print, printJson, say } from '../terminal.ts';
import { readLedger, withLedger } from '../with-ledger.ts';

interface Options {
  readonly through: LocalDate;
  readonly record?: boolean;
  readonly yes?: boolean;
  readonly json?: boolean;
}

async function list({ through, json }: Options, command: Command): Promise<void> {
  const { listDue } = await import('@lek/service/use-cases');
  const { family, due } = await readLedger(command, async (books) => ({
    family: await books.family(),
    due: await listDue(books, { through }),
  }));
  const rows = due.map(({ draft }) => {
    const obstacle = obstacleTo(draft, family);
    return { ...draft, problem: obstacle ? english(obstacle) : undefined };
  });
  if (json) return printJson(rows.map(({ date, description, problem }) => ({ date, description, problem })));
  const cells = rows.map((row) => [
    row.date,
    row.problem ? `${row.description} (${row.problem})` : row.description,
    formatDecimal(netOf(row), decimalsOf(family.currency)),
  ]);
  return print(tableOf(cells, [0, 1]) || `Nothing is due through ${through}.`);
}

async function record({ through, yes = false, json }: Options, command: Command): Promise<void> {
  const { recordDue } = await import('@lek/service/use-cases');
  const { recorded, matched, failed, toConfirm } = await withLedger(command, ({ ledger }) =>
    recordDue(ledger, { through, confirmed: yes }),
  );
  if (toConfirm > 0) throw refusal('confirmationNeeded', { count: toConfirm, through });
  const failures = failed.map(({ description, reason, reasonData }): Message =>
    msg('notRecorded', { description, obstacle: reasonData ?? reason }),
  );
  // Status 1 promises that nothing changed.
  if (failures.length > 0 && recorded.length + matched === 0) {
    throw refusal('nothingRecorded', {
      failures: failures.reduce((first, second) => msg('twoLines', { first, second })),
    });
  }
  failures.map(english).forEach(say);
  if (matched > 0) say(`${counted(matched, 'occurrence')} had already come in from the bank.`);
  return json ? printJson(recorded) : print(`Recorded ${counted(recorded.length, 'transaction')} through ${through}.`);
}

export function addDue(program: Command): void {
  program
    .command('due')
    .description('list, or record, the recurring transactions that are due')
    .option('--through <date>', 'the last day, as YYYY-MM-DD (default: today)', dateValue)
    .option('--record', 'record them')
    .option('--yes', 'record them even if they are very many')
    .option('--json', 'print JSON')
    .action(({ through = localDayOf(Date.now()), ...rest }: Partial<Options>, command: Command) =>
      (rest.record ? record : list)({ ...rest, through }, command),
    );
}
