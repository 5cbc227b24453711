import { msg, refusal } from '@lek/domain';
import { cutOff, MAX_NESTING, MAX_OPEN_ELEMENTS } from './limits.ts';

// OFX 1 is SGML with end tags left out, which no XML parser takes. The scanner that it needs also serves the XML
// formats, and lets each transaction be dropped as soon as it is read.

export interface Tag {
  readonly kind: 'open' | 'close' | 'empty';
  /** In capitals, without a namespace prefix. */
  readonly name: string;
  readonly attributes: string;
  readonly line: number;
  /** What follows, up to the next tag. */
  readonly text: string;
}

export interface Element extends Omit<Tag, 'kind'> {
  readonly children: Element[];
}

const ENTITIES = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ', euro: '€', pound: '£' }),
);
const SECTION_ENDS = new Map(Object.entries({ '<!--': '-->', '<![CDATA[': ']]>', '<?': '>', '<!': '>' }));

/** Only the standard entities and character numbers: those that a file declares are never expanded or fetched. */
function unescaped(text: string): string {
  if (!text.includes('&')) return text;
  return text.replaceAll(/&(?:#(\d{1,7}|x[\da-f]{1,6})|([a-z]{2,5}));/gi, (whole, code?: string, name?: string) => {
    if (code === undefined) return ENTITIES.get(name?.toLowerCase() ?? '') ?? whole;
    const point = Number(code.replace(/^x/i, '0x'));
    return point <= 0x10ffff ? String.fromCodePoint(point) : whole;
  });
}

export function* tagsIn(source: string): Generator<Tag> {
  const markup = /<!--|<!\[CDATA\[|<[?!]|<(\/?)(?:[\w-]{1,40}:)?([A-Za-z][\w.-]{0,80})(\s[^<>]{0,4000}?)?(\/?)>/g;
  let [position, line, nextBreak, text] = [0, 1, source.indexOf('\n'), ''];
  let pending: Omit<Tag, 'text'> | undefined;
  for (let found = markup.exec(source); found; found = markup.exec(source)) {
    const [whole, closing, name, attributes = '', empty] = found;
    text += unescaped(source.slice(position, found.index));
    for (; nextBreak >= 0 && nextBreak < found.index; line += 1) nextBreak = source.indexOf('\n', nextBreak + 1);
    if (name === undefined) {
      const ending = SECTION_ENDS.get(whole) ?? '>';
      const end = source.indexOf(ending, markup.lastIndex);
      if (end < 0) throw cutOff(msg('tagNeverEnds', { tag: whole, line }));
      if (ending === ']]>') text += source.slice(markup.lastIndex, end);
      markup.lastIndex = end + ending.length;
    } else {
      if (pending)
        yield { kind: pending.kind, name: pending.name, attributes: pending.attributes, line: pending.line, text };
      pending = { kind: closing ? 'close' : empty ? 'empty' : 'open', name: name.toUpperCase(), attributes, line };
      text = '';
    }
    position = markup.lastIndex;
  }
  if (pending) yield { ...pending, text: text + unescaped(source.slice(position)) };
}

export interface TreeRules {
  /** Whether an element stays open until its end tag. Otherwise it holds just the text that follows it. */
  readonly nests: (name: string) => boolean;
  /** Lets an element that was left open end with its parent, or where the next of its name begins. */
  readonly forgiving?: boolean;
  /** Called as each nesting element ends. Returning true drops it from the tree. */
  readonly take: (element: Element) => boolean;
}

export function walkMarkup(source: string, { nests, forgiving, take }: TreeRules): void {
  const ancestors: Element[] = [];
  const heldBefore: number[] = [];
  let held = 0;

  function endDownTo(depth: number): void {
    for (const element of ancestors.slice(depth).toReversed()) {
      ancestors.pop();
      const before = heldBefore.pop() ?? 0;
      if (!take(element)) continue;
      ancestors.at(-1)?.children.pop();
      held = before;
    }
  }

  for (const { kind, name, attributes, line, text } of tagsIn(source)) {
    const depth = nests(name) ? ancestors.findLastIndex((element) => element.name === name) : -1;
    if (kind === 'close') {
      if (!forgiving && ancestors.at(-1)?.name !== name) throw refusal('tagMismatched', { line, name });
      if (depth >= 0) endDownTo(depth);
      continue;
    }
    if (forgiving && depth >= 0) endDownTo(depth);
    const element = { name, attributes, line, text: kind === 'empty' ? '' : text.trim(), children: [] };
    ancestors.at(-1)?.children.push(element);
    if (kind === 'open' && nests(name) && !(forgiving && element.text)) {
      heldBefore.push(held);
      ancestors.push(element);
    }
    held += 1;
    if (ancestors.length > MAX_NESTING) throw refusal('tagsTooDeep', { line, max: MAX_NESTING });
    if (held > MAX_OPEN_ELEMENTS) throw refusal('tooMuchMarkup', { line });
  }
  const unfinished = ancestors.at(-1);
  if (unfinished) throw cutOff(msg('tagNeverEnds', { tag: `<${unfinished.name}>`, line: unfinished.line }));
}

/** Every element at a path such as `Acct/Id/IBAN`. */
export function allAt(element: Element | undefined, path: string): Element[] {
  let found = element ? [element] : [];
  for (const name of path.toUpperCase().split('/')) {
    found = found.flatMap((parent) => parent.children.filter((child) => child.name === name));
  }
  return found;
}

/** The first text at any of the paths, or an empty one. */
export function textAt(element: Element | undefined, ...paths: string[]): string {
  for (const path of paths) {
    const text = allAt(element, path).find((found) => found.text !== '')?.text;
    if (text) return text;
  }
  return '';
}
