import { existsSync } from 'node:fs';
import { mkdir, readFile, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Books } from '@lek/service/use-cases';
import { checkReceiptSize, refusal } from '@lek/domain';
import { say } from './terminal.ts';

function refuse(reason: 'attachmentsUnwritable' | 'attachmentUnreadable', path: string): (error: unknown) => never {
  return (error) => {
    throw refusal(reason, { path, detail: error instanceof Error ? error.message : String(error) });
  };
}

/** Writes each receipt's content as an ordinary file, under the name that the ledger document gives it. */
export async function writeAttachments(books: Books, folder: string): Promise<void> {
  const { exportAttachments } = await import('@lek/service/document');
  const unwritable = refuse('attachmentsUnwritable', folder);
  // On Windows even a recursive `mkdir` fails on the root of a drive.
  if (!existsSync(folder)) await mkdir(folder, { recursive: true }).catch(unwritable);
  for await (const { file, content } of exportAttachments(books)) {
    if (content) await writeFile(join(folder, file), content).catch(unwritable);
    else say(`${file} is not written, because its receipt was imported without it.`);
  }
}

export function attachmentsIn(folder: string): (file: string) => Promise<Uint8Array | undefined> {
  return async (file) => {
    const path = join(folder, file);
    const found = await stat(path).catch(() => undefined);
    if (!found?.isFile()) return undefined;
    checkReceiptSize(path, found.size);
    return readFile(path).catch(refuse('attachmentUnreadable', path));
  };
}
