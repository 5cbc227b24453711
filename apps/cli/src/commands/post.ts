import { localDayOf, type LocalDate } from '@lek/domain';
import type { Command } from 'commander';
import { dateValue } from '../option-values.ts';
import { counted } from '../progress.ts';
import { print } from '../terminal.ts';
import { withLedger } from '../with-ledger.ts';

async function postThrough(
  { through = localDayOf(Date.now()) }: { through?: LocalDate },
  command: Command,
): Promise<void> {
  const { createPost } = await import('@lek/service/use-cases');
  const { post, count } = await withLedger(command, ({ ledger }) => createPost(ledger, { through }));
  await print(
    post
      ? `Post ${post.id} took ${counted(count, 'transaction')} through ${through}.`
      : `Nothing is unposted through ${through}.`,
  );
}

export function addPost(program: Command): void {
  program
    .command('post')
    .description('agree the books: lock every unposted transaction up to a date')
    .option('--through <date>', 'the last day, as YYYY-MM-DD (default: today)', dateValue)
    .action(postThrough);
}
