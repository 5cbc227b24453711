import { refusal } from '@lek/domain';

/** JSON starts with an ASCII character, so the first two bytes tell UTF-16 with or without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** Whether a file that starts with these bytes is meant as a ledger document rather than a table or a statement. */
export function looksLikeDocument(start: Uint8Array): boolean {
  return /^\s*\{/.test(new TextDecoder(encodingOf(start)).decode(start.subarray(0, 4096)));
}

export async function* decodeDocument(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const chunk of chunks) {
    decoder ??= new TextDecoder(encodingOf(chunk), { fatal: true });
    let text: string;
    try {
      text = decoder.decode(chunk, { stream: true });
    } catch {
      // JSON does not name its code page, and a guess could misspell every name.
      throw refusal('documentEncodingInvalid', { encoding: decoder.encoding.toUpperCase() });
    }
    yield text;
  }
}
