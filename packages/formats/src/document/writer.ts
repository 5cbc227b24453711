import { DOCUMENT_FORMAT, type DocumentHead } from './reader.ts';

export interface DocumentList {
  readonly name: string;
  readonly batches: AsyncIterable<readonly unknown[]> | Iterable<readonly unknown[]>;
}

/** One record to a line, so that two exports can be compared line by line. */
export async function* writeDocument(head: DocumentHead, lists: readonly DocumentList[]): AsyncGenerator<string> {
  yield JSON.stringify({ lek: DOCUMENT_FORMAT, ...head }, null, 2).replace(/\n\}$/, '');
  for (const { name, batches } of lists) {
    let separator = '\n    ';
    yield `,\n  ${JSON.stringify(name)}: [`;
    for await (const batch of batches) {
      if (batch.length === 0) continue;
      yield separator + batch.map((record) => JSON.stringify(record)).join(',\n    ');
      separator = ',\n    ';
    }
    yield separator.startsWith(',') ? '\n  ]' : ']';
  }
  yield '\n}\n';
}
