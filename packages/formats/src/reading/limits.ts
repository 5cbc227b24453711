import { MAX_FILE_ROWS, refusal, type Message, type Refusal } from '@lek/domain';

export const MAX_UNPACKED_BYTES = 200 * 1024 * 1024;
export const MAX_CELLS = 10_000_000;
export const MAX_NESTING = 64;
/** Elements held at once: one transaction's, and those outside any transaction. */
export const MAX_OPEN_ELEMENTS = 1_000_000;

export function tooManyRows(): Refusal {
  return refusal('tooManyRows', { max: MAX_FILE_ROWS });
}

export function cutOff(sign: Message): Refusal {
  return refusal('fileCutOff', { sign });
}

/** A piece of a user's file, short and plain enough for a message. */
export function excerpt(text: string): string {
  const line = text.slice(0, 200).replaceAll(/[\s\p{Cc}]+/gu, ' ');
  return (line.length > 80 ? `${line.slice(0, 80)}…` : line).trim().toWellFormed();
}
