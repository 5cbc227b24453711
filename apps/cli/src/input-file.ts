import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { refusal } from '@lek/domain';
import type { ByteSource } from '@lek/formats/document';

/** A pipe can be read only once, so it is held in memory. A file has no limit. */
export const MAX_PIPED_BYTES = 500_000_000;

async function held(stream: AsyncIterable<Buffer>): Promise<ByteSource> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > MAX_PIPED_BYTES) throw refusal('pipeTooLarge', { megabytes: MAX_PIPED_BYTES / 1e6 });
    chunks.push(chunk);
  }
  return () => chunks;
}

/** The bytes of a file that the user named, where `-` is standard input. */
export async function inputFile(path: string): Promise<ByteSource> {
  if (path === '-') return held(process.stdin);
  const found = await stat(path).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'ENOENT' ? refusal('noFile', { path }) : error;
  });
  if (found.isDirectory()) throw refusal('pathIsFolder', { path });
  return found.isFile() ? () => createReadStream(path) : held(createReadStream(path));
}
