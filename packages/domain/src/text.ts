import { msg } from './message.ts';
import { refusal } from './refusal.ts';
import type { Message } from './translator.ts';

export const MAX_NAME_LENGTH = 200;
export const MAX_KEY_LENGTH = 200;
export const MAX_DESCRIPTION_LENGTH = 2000;

/** Tabs and line breaks become spaces. PostgreSQL cannot store a NUL, nor either database half a surrogate pair. */
function printable(text: string, what: Message, maxLength: number): string {
  if (text.length > maxLength) throw refusal('textTooLong', { what, max: maxLength });
  const line = text.replaceAll(/[\t\n\r]+/g, ' ').trim();
  if (/\p{Cc}/u.test(line) || !line.isWellFormed()) throw refusal('textUnprintable', { what });
  return line;
}

export function nameOf(text: string): string {
  const name = printable(text, msg('aName'), MAX_NAME_LENGTH);
  if (name === '') throw refusal('nameEmpty');
  return name;
}

export function descriptionOf(text: string): string {
  return printable(text, msg('aDescription'), MAX_DESCRIPTION_LENGTH);
}

export function keyOf(text: string): string {
  const key = printable(text, msg('aKey'), MAX_KEY_LENGTH);
  if (key === '') throw refusal('keyEmpty');
  return key;
}

/** Two names are the same if their keys are: case and Unicode form are ignored, accents are not. */
export function nameKey(name: string): string {
  // Going through upper case joins ß with ss. A final sigma depends on its neighbours, so it is made plain.
  return name.trim().normalize('NFKC').toLowerCase().toUpperCase().toLowerCase().replaceAll('ς', 'σ').normalize('NFKC');
}

// Letters with a stroke have no decomposition, but people search for them as if they had.
const STROKED: Readonly<Record<string, string>> = { ø: 'o', ł: 'l', đ: 'd', ħ: 'h' };

/** Text as a search sees it: no case, no accents, single spaces. */
export function fold(text: string): string {
  return nameKey(text)
    .normalize('NFD')
    .replaceAll(/[\u0300-\u036f]/g, '')
    .replaceAll(/[øłđħ]/g, (letter) => STROKED[letter] ?? letter)
    .replaceAll(/\s+/g, ' ')
    .normalize('NFC');
}

const MAX_FINGERPRINT_LENGTH = 60;

/** What repeats of one payee have in common: their words, without the dates and references that banks add. */
export function fingerprintOf(description: string): string {
  const folded = fold(description);
  const words = folded.split(/[^\p{L}\p{M}\p{N}]+/u).filter((word) => word !== '' && !/\p{N}/u.test(word));
  return (words.join(' ') || folded).slice(0, MAX_FINGERPRINT_LENGTH).toWellFormed();
}

/** Orders by code unit, which is the same on every machine, unlike a locale's order. */
export function compareText(left: string, right: string): number {
  return left < right ? -1 : Number(left > right);
}
