import { refusal } from '@lek/domain';

export interface Decoded {
  /** With `\n` for every line end. */
  readonly text: string;
  readonly encoding: string;
  /** Nothing in the file named the encoding, and it is not Unicode. */
  readonly guessed: boolean;
}

const WESTERN = ['äöüßé', 'àâçéèêëîïôùûüœ', 'áéíóúñü¿¡', 'áàâãçéêíóôõú', 'àèéìòù', 'æøåéü', 'åäöéü', 'áéíóúýþðæö'];
const CENTRAL = ['ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíĺľňóôŕšťúýž', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž'];
/** The accented letters of the languages that each code page serves, commonest code page first. */
const LATIN_PAGES = Object.entries({
  'windows-1252': WESTERN,
  'windows-1250': CENTRAL,
  'windows-1254': ['çğıİöşü'],
  'iso-8859-2': CENTRAL,
  'windows-1257': ['ąčęėįšųūž', 'āčēģīķļņšūž', 'äöõüšž'],
  macintosh: WESTERN,
});
const CYRILLIC = /(?<![a-z\p{Script=Cyrillic}])(?:[А-ЯЁІЇЄ]+|[А-ЯЁІЇЄ]?[а-яёіїє]+)(?![a-z\p{Script=Cyrillic}])/gu;
/** What text looks like under each of the other code pages. Those that are hardest to fit by chance come first. */
const SCRIPTS = new Map(
  Object.entries({
    'windows-1251': CYRILLIC,
    'windows-1253': /[Α-Ωά-ώΆ-Ώ]/gu,
    'windows-1255': /[א-ת]/gu,
    'windows-1256': /[ء-ي]/gu,
    'koi8-r': CYRILLIC,
    ibm866: CYRILLIC,
    'euc-kr': /[가-힣]/gu,
    gb18030: /[一-鿿\u3000-\u303f！-～]/gu,
    big5: /[一-鿿\u3000-\u303f！-～]/gu,
    shift_jis: /[一-鿿\u3000-\u30ff！-ﾟ]/gu,
    'euc-jp': /[一-鿿\u3000-\u30ff！-～]/gu,
    'windows-874': /[ก-๛]/gu,
  }),
);
const OTHER_PAGES = [...SCRIPTS.keys()];
/** Below this confidence, which a few words never reach, the detector's statistics are no better than chance. */
const SURE = 50;
const SIGNS = '€£¥§°ºª«»–—‘’“”„…·•\u00a0®©™´';
const SAMPLE_BYTES = 8192;

function isKnown(encoding: string): boolean {
  try {
    return new TextDecoder(encoding).encoding !== '';
  } catch {
    return false;
  }
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  return new TextDecoder(encoding).decode(bytes);
}

function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 1000);
  const zerosAt = (parity: number): number => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zerosAt(1) > start.length / 8 && zerosAt(1) > 4 * zerosAt(0)) return 'utf-16le';
  return zerosAt(0) > start.length / 8 && zerosAt(0) > 4 * zerosAt(1) ? 'utf-16be' : undefined;
}

/** Banks cut fields to a number of bytes, so a few broken characters do not make a file something else. */
function isUtf8(text: string): boolean {
  const first = text.indexOf('\ufffd');
  if (first < 0) return true;
  const sample = text.slice(Math.max(0, first - 50_000), first + 50_000);
  return (sample.match(/[\u0080-\ufffc]/g) ?? []).length > 4 * (sample.match(/\ufffd/g) ?? []).length;
}

function declaredIn(bytes: Uint8Array): string | undefined {
  const start = decodeAs(bytes.subarray(0, 1000), 'latin1');
  const name = /(?:<\?xml[^>]*encoding=["']|^CHARSET:\s*|<meta[^>]*charset=["']?)([\w-]+)/im.exec(start)?.[1] ?? '';
  const encoding = /^\d+$/.test(name) ? `windows-${name}` : name.toLowerCase();
  return isKnown(encoding) && !/utf|ascii/.test(encoding) ? encoding : undefined;
}

/** The lines that are not plain ASCII, which alone say anything about the code page. */
function tellingLines(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  for (let start = 0; start < bytes.length && kept.length < SAMPLE_BYTES;) {
    const end = bytes.indexOf(10, start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    const first = line.findIndex((byte) => byte > 127);
    if (first >= 0) kept.push(...line.subarray(Math.max(0, first - 100), first + SAMPLE_BYTES));
    start = end;
  }
  return Uint8Array.from(kept);
}

function misfits(text: string, alphabets: readonly string[]): number {
  const accented = text.match(/[^\p{ASCII}]/gu) ?? [];
  const counts = alphabets.map((letters) => {
    const allowed = letters + letters.toUpperCase() + SIGNS;
    return accented.filter((letter) => !allowed.includes(letter)).length;
  });
  // A sign in the middle of a word, or a capital after a small letter, is a letter of another code page.
  return Math.min(...counts) + (text.match(/\p{L}[£¥§«»„…•®©™]\p{L}|\p{Ll}(?![A-Z])\p{Lu}/gu) ?? []).length;
}

async function otherPagesByFit(sample: Uint8Array, hasKana: boolean): Promise<string[]> {
  const fits = (page: string): boolean => {
    const text = decodeAs(sample, page);
    const count = (letters: RegExp | undefined): number => (letters && text.match(letters)?.join('').length) ?? 0;
    return count(SCRIPTS.get(page)) >= 0.9 * count(/[^\p{ASCII}№«»–]/gu);
  };
  const detected = (await import('chardet')).analyse(sample).filter(({ confidence }) => confidence >= SURE);
  const pages = [...detected.map(({ name }) => name.toLowerCase()), ...(hasKana ? ['shift_jis'] : []), ...OTHER_PAGES];
  return pages.filter((page) => SCRIPTS.has(page) && fits(page));
}

async function guessCodePage(bytes: Uint8Array, knownWords: (text: string) => number): Promise<string> {
  const sample = tellingLines(bytes);
  const western = decodeAs(sample, 'windows-1252');
  const inRuns = (western.match(/[^\p{ASCII}]{4,}/gu) ?? []).join('').length;
  // Half of Shift-JIS's bytes look like ASCII, but no other code page gives a run of kana.
  const hasKana = /^[^\ufffd]*[ぁ-ヶー]{2}[^\ufffd]*$/.test(
    decodeAs(sample.subarray(0, 500), 'shift_jis').slice(0, -1),
  );
  const isLatin = !hasKana && inRuns * 3 < sample.filter((byte) => byte > 127).length;
  const latin = LATIN_PAGES.map(([page, alphabets], rank) => ({
    page,
    // Names from abroad misfit too, so a rarer code page has to do clearly better.
    faults: misfits(decodeAs(sample, page), alphabets) * (rank === 0 ? 1 : 2) + (rank === 0 ? 0 : 0.5),
  }))
    .toSorted((left, right) => left.faults - right.faults)
    .map(({ page }) => page);
  const likely = isLatin ? latin : await otherPagesByFit(sample, hasKana);

  const candidates = [...new Set([...likely, ...latin, ...OTHER_PAGES])].filter(isKnown);
  const scores = candidates.map((page) => knownWords(decodeAs(sample.subarray(0, 2000), page)));
  return candidates[scores.indexOf(Math.max(...scores))] ?? 'windows-1252';
}

/** `knownWords` counts the column headings in a text: only the right code page spells them. */
export async function decode(
  bytes: Uint8Array,
  chosen: string | undefined,
  knownWords: (text: string) => number,
): Promise<Decoded> {
  const finish = (text: string, encoding: string, guessed = false): Decoded => ({
    // Files joined end to end keep their byte-order marks, and old programs end a file with Ctrl-Z.
    text: text
      .replaceAll(/\r{1,2}\n|\r/g, '\n')
      .replaceAll('\ufeff', '')
      .replaceAll('\u001a', ''),
    encoding,
    guessed,
  });
  if (chosen !== undefined && !isKnown(chosen)) throw refusal('unknownEncoding', { encoding: chosen }).at('encoding');
  const marked = chosen ?? utf16Of(bytes);
  if (marked) return finish(decodeAs(bytes, marked), marked);
  // Other encodings are almost never valid UTF-8, while declarations are often stale.
  const unicode = decodeAs(bytes, 'utf-8');
  if (isUtf8(unicode)) return finish(unicode, 'utf-8');
  const declared = declaredIn(bytes);
  const encoding = declared ?? (await guessCodePage(bytes, knownWords));
  return finish(decodeAs(bytes, encoding), encoding, declared === undefined);
}
