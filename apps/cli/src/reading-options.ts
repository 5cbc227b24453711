import { COLUMN_ROLES, DATE_ORDERS, DECIMAL_MARKS, MAX_FILE_BYTES, refusal, Refusal } from '@lek/domain';
import type { ColumnRole, Corrections } from '@lek/domain';
import type { ByteSource } from '@lek/formats/document';
import { Option, type Command } from 'commander';
import { readBy } from './option-values.ts';

/** The questions of a file that an option answers. */
const QUESTIONS = ['dateOrder', 'decimalMark', 'columns', 'accounts'];

function rolesIn(text: string): ColumnRole[] {
  return text.split(',').map((word) => {
    const role = COLUMN_ROLES.find((known) => known === (word.trim().toLowerCase() || 'ignore'));
    if (!role) throw refusal('notOneOf', { word, choices: COLUMN_ROLES });
    return role;
  });
}

export function addReadingOptions(command: Command): Command {
  return command
    .addOption(new Option('--date-order <order>', 'for dates that could be read two ways').choices(DATE_ORDERS))
    .addOption(new Option('--decimal-mark <mark>', 'for amounts such as 1.234').choices(DECIMAL_MARKS))
    .option('--invert', 'swap money in and money out')
    .option('--no-invert', 'keep the signs, whatever the file suggests or the account remembers')
    .option('--encoding <name>', 'such as windows-1250, if letters come out wrong')
    .option(
      '--columns <roles>',
      `what each column holds, with commas between: ${COLUMN_ROLES.join(' ')}`,
      readBy(rolesIn),
    );
}

export function correctionsIn({ dateOrder, decimalMark, invert, encoding, columns }: Corrections): Corrections {
  return { dateOrder, decimalMark, invert, encoding, columns };
}

/** Adds to a refusal the option that would settle it. */
export async function namingOptions<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const asks = QUESTIONS.find((question) => question === error.details.path?.[0]);
    throw asks ? error.within('answerByOption', { asks }) : error;
  }
}

/** Stops just past the limit, which the readers then refuse. */
export async function bytesOf(source: ByteSource, limit: number = MAX_FILE_BYTES): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of source()) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > limit) break;
  }
  return Buffer.concat(chunks);
}
