import { Command } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { COMMANDS } from './commands/index.ts';
import { addGlobalOptions, namedLedger, type GlobalOptions } from './ledger-options.ts';
import { guardStrayAddresses } from './stray-addresses.ts';

const EXAMPLES = `
Examples:
  lek                                        open the app
  lek --db home.lek init --currency EUR      make an empty ledger
  lek import march.csv --account Checking    take in a bank statement
  lek summary --from 2025-01-01 --json       totals, for a script
  lek settle                                 who should pay whom
  lek export --format journal > books.journal
  lek user add Ana --role admin && lek serve

Exit status: 0 done, 1 refused and nothing changed, 2 wrong usage.`;

export function createProgram(words: readonly string[] = []): Command {
  const program = new Command('lek')
    .description(`${manifest.description}\nWithout a command, it opens the app.`)
    .version(manifest.version)
    .option('--browser', 'open the app in a browser, and print its address')
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('(add --help to see how it is used)')
    .addHelpText('after', EXAMPLES)
    .exitOverride();
  addGlobalOptions(program);
  guardStrayAddresses(program, words);
  for (const add of COMMANDS) add(program);

  // A hidden command, because an action on the program itself would swallow mistyped commands.
  program.command('app', { hidden: true }).action(async () => {
    const { openApp } = await import('./app/open-app.ts');
    await openApp({ ...program.opts<GlobalOptions & { browser?: boolean }>(), db: namedLedger(program) });
  });
  return program;
}

/** The arguments to parse: `app` is added if they name no command. */
export function withCommand(args: readonly string[]): readonly string[] {
  const probe = new Command()
    .option('--browser')
    .option('--testing')
    .option('--log-sql')
    .option('--db [ledger]')
    .option('--orm [name]');
  const { operands, unknown } = probe.parseOptions([...args]);
  const asksForHelp = unknown.some((word) => ['-h', '--help'].includes(word));
  return operands.length > 0 || asksForHelp ? args : ['app', ...args];
}
