import { ROLES } from '@lek/contract/roles';
import { Option, type Command } from 'commander';
import { ledgerOptionsOf } from '../ledger-options.ts';
import type * as Users from '../users/users.ts';

const work = (): Promise<typeof Users> => import('../users/users.ts');
const FROM_STDIN = ['--password-stdin', 'read the password from standard input, instead of asking for it'] as const;

export function addUser(program: Command): void {
  const user = program.command('user').description('manage who may sign in to the family server');
  user
    .command('add <name>')
    .description('let someone sign in')
    .addOption(new Option('--role <role>', 'what they may do').choices(ROLES).makeOptionMandatory())
    .option('--participant <name>', 'whose share the app shows them at first')
    .option(...FROM_STDIN)
    .action(async (name: string, flags: Users.AddFlags, command: Command) =>
      (await work()).add(ledgerOptionsOf(command), name, flags),
    );
  user
    .command('list')
    .description('print each user and their role')
    .option('--json', 'print JSON')
    .action(async (flags: { json?: boolean }, command: Command) =>
      (await work()).list(ledgerOptionsOf(command), flags),
    );
  user
    .command('passwd <name>')
    .description('set a password, and sign that user out everywhere')
    .option(...FROM_STDIN)
    .action(async (name: string, flags: Users.PasswordFlags, command: Command) =>
      (await work()).passwd(ledgerOptionsOf(command), name, flags),
    );
  user
    .command('remove <name>')
    .description('remove a user, and sign them out everywhere')
    .action(async (name: string, _flags: object, command: Command) =>
      (await work()).remove(ledgerOptionsOf(command), name),
    );
}
