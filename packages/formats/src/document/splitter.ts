import { refusal } from '@lek/domain';

/** The text of one record. */
export const MAX_RECORD_CHARACTERS = 32_000_000;
export const MAX_DOCUMENT_DEPTH = 16;
/** The document's own object, and a list in it. */
const OUTER_DEPTH = 2;

/** A value of the top-level object or, where that is a list, one of its elements. */
export interface Piece {
  readonly name: string;
  readonly inList: boolean;
  readonly line: number;
  readonly json: string;
}

type State =
  | 'start'
  | 'firstName'
  | 'name'
  | 'colon'
  | 'value'
  | 'firstElement'
  | 'element'
  | 'afterElement'
  | 'afterValue'
  | 'end';

/** For each state: the punctuation that moves it on, and the state that follows a piece, if one may start there. */
const GRAMMAR: Readonly<Record<State, { marks: Partial<Record<string, State>>; afterPiece?: State }>> = {
  start: { marks: { '{': 'firstName' } },
  firstName: { marks: { '}': 'end' }, afterPiece: 'colon' },
  name: { marks: {}, afterPiece: 'colon' },
  colon: { marks: { ':': 'value' } },
  value: { marks: { '[': 'firstElement' }, afterPiece: 'afterValue' },
  firstElement: { marks: { ']': 'afterValue' }, afterPiece: 'afterElement' },
  element: { marks: {}, afterPiece: 'afterElement' },
  afterElement: { marks: { ',': 'element', ']': 'afterValue' } },
  afterValue: { marks: { ',': 'name', '}': 'end' } },
  end: { marks: {} },
};

/** A name, value or element that is being read, and may run over several chunks. */
interface OpenPiece {
  readonly line: number;
  json: string;
  depth: number;
  inString: boolean;
  escaped: boolean;
}

export function parsePiece({ json, line }: Pick<Piece, 'json' | 'line'>): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    const cause =
      error instanceof Error ? error.message.replace(/ in JSON at position.*|, .* is not valid JSON$/s, '') : '';
    throw refusal('recordNotJson', { line, detail: cause });
  }
}

/**
 * Cuts a JSON object into pieces that `JSON.parse` takes one at a time, so that memory does not grow with the file.
 * It is several times faster than a streaming parser, and keeps a name such as `__proto__` an ordinary name.
 */
export class Splitter {
  /** The names in the top-level object, as far as it has been read. */
  readonly names = new Set<string>();
  #state: State = 'start';
  #line = 1;
  #name = '';
  #open: OpenPiece | undefined;

  push(text: string): Piece[] {
    const pieces: Piece[] = [];
    for (let at = 0; at < text.length;) {
      const open = this.#open;
      if (!open) {
        at += this.#step(text.charAt(at));
        continue;
      }
      const end = this.#findEnd(open, text, at);
      open.json += text.slice(at, end);
      if (open.json.length > MAX_RECORD_CHARACTERS) {
        throw refusal('recordTooLong', { line: open.line, max: MAX_RECORD_CHARACTERS });
      }
      if (end < text.length) pieces.push(...this.#close(open));
      at = end;
    }
    return pieces;
  }

  end(): void {
    if (this.#state === 'start') throw refusal('fileEmpty');
    if (this.#state !== 'end') throw refusal('documentCutOff', { line: this.#line });
  }

  /** Takes one character between pieces, or none if it opens a piece. */
  #step(character: string): 0 | 1 {
    if (character === '\n') this.#line += 1;
    if (' \t\r\n'.includes(character)) return 1;
    const { marks, afterPiece } = GRAMMAR[this.#state];
    const next = marks[character];
    if (next) {
      this.#state = next;
      return 1;
    }
    if (this.#state === 'start') throw refusal('documentNotAnObject');
    if (!afterPiece || (afterPiece === 'colon' ? character !== '"' : ',:]}'.includes(character))) {
      throw refusal('unexpectedCharacter', { line: this.#line, character: JSON.stringify(character) });
    }
    this.#state = afterPiece;
    this.#open = { line: this.#line, json: '', depth: 0, inString: false, escaped: false };
    return 0;
  }

  /** A piece ends before the first punctuation that is outside its own strings and brackets. */
  #findEnd(open: OpenPiece, text: string, start: number): number {
    for (let at = start; at < text.length; at += 1) {
      const character = text[at];
      if (character === '\n') this.#line += 1;
      if (open.escaped) open.escaped = false;
      else if (character === '"') open.inString = !open.inString;
      else if (open.inString) open.escaped = character === '\\';
      else if (character === '{' || character === '[') {
        open.depth += 1;
        if (OUTER_DEPTH + open.depth > MAX_DOCUMENT_DEPTH)
          throw refusal('documentTooDeep', { line: this.#line, max: MAX_DOCUMENT_DEPTH });
      } else if (character === '}' || character === ']') {
        if (open.depth === 0) return at;
        open.depth -= 1;
      } else if (open.depth === 0 && (character === ',' || character === ':')) return at;
    }
    return text.length;
  }

  #close({ json, line }: OpenPiece): Piece[] {
    this.#open = undefined;
    if (this.#state !== 'colon') return [{ name: this.#name, inList: this.#state === 'afterElement', line, json }];
    this.#name = String(parsePiece({ json, line }));
    if (this.names.has(this.#name)) throw refusal('documentFieldRepeated', { line, name: this.#name });
    this.names.add(this.#name);
    return [];
  }
}
