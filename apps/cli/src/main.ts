import { placesOf } from '@lek/host/settings';
import { Refusal, REFUSAL_CODES } from '@lek/domain';
import { CommanderError } from 'commander';
import { createProgram, withCommand } from './program.ts';
import { say } from './terminal.ts';

const REFUSED = 1;
const WRONG_USAGE = 2;

/** Also true of a refusal that has come through the RPC boundary. */
function isRefusal(error: Error): boolean {
  return error instanceof Refusal || ('code' in error && REFUSAL_CODES.some((code) => code === error.code));
}

function isUnexpected(error: unknown): boolean {
  return !(error instanceof CommanderError) && !(error instanceof Error && (isRefusal(error) || 'syscall' in error));
}

async function logUnexpected(error: unknown): Promise<void> {
  const log = new (await import('@lek/host/log')).LocalLog(placesOf().logs);
  log.failure('a command failed', error);
  say(`The details are in ${log.file}`);
}

function report(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_USAGE;
  if (!(error instanceof Error)) say(`lek: ${String(error)}`);
  else if (!isUnexpected(error)) say(`lek: ${error.message}`);
  else if (process.env.LEK_DEBUG) say(error.stack ?? error.message);
  else say(`lek: something unexpected went wrong: ${error.message}`);
  return REFUSED;
}

// A reader such as `head` may leave early, having had all that it wants.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : report(error)));
process.stderr.on('error', () => {});

const words = process.argv.slice(2);
createProgram(words)
  .parseAsync(withCommand(words), { from: 'user' })
  .catch(async (error: unknown) => {
    process.exitCode = report(error);
    if (isUnexpected(error)) await logUnexpected(error);
  });
