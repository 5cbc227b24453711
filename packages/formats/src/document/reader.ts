import { atPlace, currencyOf, msg, refusal, refusalOfIssue, type Currency } from '@lek/domain';
import { z } from 'zod';
import { decodeDocument } from './decode.ts';
import { quotedNumber } from './records.ts';
import { parsePiece, Splitter, type Piece } from './splitter.ts';

export const DOCUMENT_FORMAT = 1;

/** Gives the file's bytes from the start, as often as it is asked. */
export type ByteSource = () => AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

export interface Placed<Value> {
  readonly record: Value;
  /** Such as `transactions[41] (2026-01-03, "Groceries")`, for a refusal. */
  readonly place: () => string;
}

export interface DocumentHead {
  readonly currency: Currency;
  /** The highest number that a transaction has had, deleted ones included. */
  readonly lastNumber?: number;
}

const HEAD_FIELDS = ['lek', 'currency', 'lastNumber'];
/** Lists shorter than this are kept from the first reading. A longer one is read again when it is wanted. */
const KEPT_CHARACTERS = 500_000;
const MAX_TOP_LEVEL_FIELDS = 100;
const BATCH_SIZE = 500;

const signposts = z.looseObject({ date: z.unknown(), description: z.unknown(), name: z.unknown() }).partial();

function placeOf(list: string, index: number, value: unknown): string {
  const { date, description, name } = signposts.safeParse(value).data ?? {};
  const label = description ?? name;
  const hints = [
    typeof date === 'string' && date.slice(0, 40),
    typeof label === 'string' && `"${label.slice(0, 80)}"`,
  ].filter(Boolean);
  return `${list}[${index}]${hints.length > 0 ? ` (${hints.join(', ')})` : ''}`;
}

function inShape<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  // Keeping each input is slower, so it is asked for only once something has failed.
  const [issue] = schema.safeParse(value, { reportInput: true }).error?.issues ?? [];
  if (!issue) throw result.error;
  const fault =
    (issue.code === 'invalid_type' || issue.code === 'custom') && issue.input === undefined
      ? refusal('valueMissing')
      : refusalOfIssue({ ...issue, message: issue.message.replace('Invalid input: ', '') });
  throw issue.path.length > 0 ? fault.within('at', { place: z.core.toDotPath(issue.path) }) : fault;
}

async function* piecesOf(source: ByteSource, splitter: Splitter = new Splitter()): AsyncGenerator<Piece[]> {
  for await (const text of decodeDocument(source())) yield splitter.push(text);
  splitter.end();
}

function headOf(values: ReadonlyMap<string, Piece>): DocumentHead {
  const field = <Value>(name: string, schema: z.ZodType<Value>): Value => {
    const piece = values.get(name);
    return atPlace(name === 'lek' ? msg('formatField') : name, () => inShape(schema, piece && parsePiece(piece)));
  };
  if (!values.has('lek')) throw refusal('documentLacksFormat');
  const format = field('lek', z.int().min(1));
  if (format > DOCUMENT_FORMAT) throw refusal('documentTooNew', { format, latest: DOCUMENT_FORMAT });
  const code = field('currency', z.string());
  return {
    currency: atPlace('currency', () => currencyOf(code)),
    lastNumber: field('lastNumber', quotedNumber.optional()),
  };
}

interface List {
  count: number;
  characters: number;
  pieces: Piece[] | undefined;
}

/** A ledger document whose outline has been read. Its records are read a batch at a time, in whatever order it has its lists. */
export class LedgerDocument {
  readonly head: DocumentHead;
  /** Every top-level name but those of the head. */
  readonly listNames: readonly string[];
  readonly #source: ByteSource;
  readonly #lists: ReadonlyMap<string, List>;

  private constructor(source: ByteSource, head: DocumentHead, listNames: string[], lists: Map<string, List>) {
    this.#source = source;
    this.head = head;
    this.listNames = listNames;
    this.#lists = lists;
  }

  static async open(source: ByteSource): Promise<LedgerDocument> {
    const splitter = new Splitter();
    const values = new Map<string, Piece>();
    const lists = new Map<string, List>();
    for await (const pieces of piecesOf(source, splitter)) {
      if (splitter.names.size > MAX_TOP_LEVEL_FIELDS) throw refusal('documentHasTooManyFields');
      for (const piece of pieces) {
        if (!piece.inList) {
          values.set(piece.name, piece);
          continue;
        }
        const list = lists.get(piece.name) ?? { count: 0, characters: 0, pieces: [] };
        lists.set(piece.name, list);
        list.count += 1;
        list.characters += piece.json.length;
        if (list.characters > KEPT_CHARACTERS) list.pieces = undefined;
        list.pieces?.push(piece);
      }
    }
    const head = headOf(values);
    const listNames = [...splitter.names].filter((name) => !HEAD_FIELDS.includes(name));
    const stray = listNames.find((name) => (values.get(name)?.json.trim() ?? 'null') !== 'null');
    if (stray) throw refusal('documentFieldNotAList', { field: stray, fields: HEAD_FIELDS });
    return new LedgerDocument(source, head, listNames, lists);
  }

  /** For a document that was made in memory, from another format. */
  static of(value: object): Promise<LedgerDocument> {
    const bytes = new TextEncoder().encode(JSON.stringify(value));
    return LedgerDocument.open(() => [bytes]);
  }

  count(list: string): number {
    return this.#lists.get(list)?.count ?? 0;
  }

  async *batches<Value>(list: string, schema: z.ZodType<Value>): AsyncGenerator<Placed<Value>[]> {
    const known = this.#lists.get(list);
    if (!known) return;
    let index = 0;
    let batch: Placed<Value>[] = [];
    for await (const pieces of known.pieces ? [known.pieces] : piecesOf(this.#source)) {
      for (const piece of pieces.filter(({ name }) => name === list)) {
        const position = index++;
        const value = atPlace(`${list}[${position}]`, () => parsePiece(piece));
        const place = (): string => placeOf(list, position, value);
        batch.push({ record: atPlace(place, () => inShape(schema, value)), place });
        if (batch.length < BATCH_SIZE) continue;
        yield batch;
        batch = [];
      }
    }
    if (index !== known.count) throw refusal('fileChangedWhileRead');
    if (batch.length > 0) yield batch;
  }

  /** For a list that is known to be short. */
  async all<Value>(list: string, schema: z.ZodType<Value>, max: number): Promise<Placed<Value>[]> {
    if (this.count(list) > max) throw refusal('tooManyRecords', { max, list });
    return (await Array.fromAsync(this.batches(list, schema))).flat();
  }
}
