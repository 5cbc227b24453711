const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6];

/** What someone typed, with full-width, Arabic, Persian and Indic digits and signs made plain. */
export function plainTyping(text: string): string {
  return text
    .normalize('NFKC')
    .replaceAll(/\p{Nd}/gu, (digit) => {
      const code = digit.codePointAt(0) ?? 0;
      const zero = ZEROS.find((start) => code >= start && code < start + 10);
      return zero === undefined ? digit : String(code - zero);
    })
    .replaceAll(/\p{Cf}/gu, '')
    .replaceAll(/[−–—]/g, '-')
    .replaceAll(/[٫。]/g, '.')
    .replaceAll(/[٬、]/g, ',')
    .trim();
}
