import { english, fold, MAX_DESCRIPTION_LENGTH, MAX_KEY_LENGTH, msg, type Message, type MessageId } from '@lek/domain';
import type { ColumnRole, Corrections, Currency, LocalDate, Money } from '@lek/domain';
import { excerpt } from '../reading/limits.ts';

/** A piece of a row that the file itself assigns, to a category or to another account. */
export interface RowPart {
  readonly amount: Money;
  readonly name: string;
  readonly isTransfer: boolean;
  readonly description: string;
}

export interface StatementRow {
  readonly line: number;
  readonly date: LocalDate;
  /** Money in is positive. */
  readonly amount: Money;
  readonly description: string;
  readonly bankId: string | null;
  /** They sum to the amount. */
  readonly parts?: readonly RowPart[];
}

export interface ClosingBalance {
  readonly date: LocalDate;
  readonly balance: Money;
}

export interface StatementAccount {
  readonly id: string | null;
  /** Null if the file names none. */
  readonly currency: Currency | null;
  readonly rows: readonly StatementRow[];
  readonly closing: ClosingBalance | null;
  /** As written, spending seems to be positive. */
  readonly looksInverted?: boolean;
}

export type SkipReason = Extract<MessageId, `${string}Row`>;

export interface SkippedLine {
  readonly line: number;
  readonly reason: string;
  readonly reasonData: Message<SkipReason>;
  readonly text: string;
}

export function skippedLine(line: number, reason: SkipReason, text: string): SkippedLine {
  const reasonData = msg(reason);
  return { line, reason: english(reasonData), reasonData, text: excerpt(text) };
}

/** What was inferred and is worth a look, in English and as data. */
export interface Notes {
  readonly notes: readonly string[];
  readonly notesData: readonly Message[];
}

const MAX_NOTES = 20;

export function notesOf(messages: readonly Message[]): Notes {
  const distinct = [...new Map(messages.map((note) => [english(note), note]))].slice(0, MAX_NOTES);
  return { notes: distinct.map(([text]) => text), notesData: distinct.map(([, note]) => note) };
}

export interface Reading {
  readonly accounts: readonly StatementAccount[];
  readonly skipped: readonly SkippedLine[];
  readonly notes: readonly Message[];
  /** For a table, the role that each column was given. */
  readonly columns?: readonly ColumnRole[];
}

export interface Statement extends Omit<Reading, 'notes'>, Notes {
  readonly format: 'csv' | 'xlsx' | 'html' | 'ofx' | 'qif' | 'camt';
  /** Money in and out have been swapped, on request or because the file showed the need. */
  readonly inverted: boolean;
}

export interface ReadOptions extends Corrections {
  /** Answers given about the bank's earlier files. They count only where this file leaves a doubt. */
  readonly usual?: Pick<Corrections, 'dateOrder' | 'decimalMark'>;
  /** Gives amounts their decimals if the file names no currency. Without it they have two. */
  readonly assumedCurrency?: Currency;
}

/** A bank's text as a ledger can keep it: one printable line, within a length. */
export function plainText(text: string, maxLength: number): string {
  const line = text.slice(0, 4 * maxLength).replaceAll(/[\s\p{Cc}]+/gu, ' ');
  return line.trim().normalize('NFC').slice(0, maxLength).trim().toWellFormed();
}

export function bankIdOf(text: string): string | null {
  return /^(?:0*|notprovided|nonref|n\/a)$/i.test(text) ? null : plainText(text, MAX_KEY_LENGTH) || null;
}

/** Joins a payee, a memo and the like, leaving out whichever only repeats another. */
export function describe(pieces: readonly string[]): string {
  const texts = pieces
    .slice(0, 40)
    .map((piece) => plainText(piece, MAX_DESCRIPTION_LENGTH))
    .filter((text) => text !== '');
  if (texts.length < 2) return texts[0] ?? '';
  const keys = texts.map(fold);
  const isRepeat = (key: string, index: number): boolean =>
    keys.some((other, place) => (other === key ? place < index : other.includes(key)));
  return plainText(texts.filter((_, index) => !isRepeat(keys[index] ?? '', index)).join(' · '), MAX_DESCRIPTION_LENGTH);
}

/** Several statements of one account, as a file with one for each day has, become one. */
export function mergeAccounts(accounts: readonly StatementAccount[]): StatementAccount[] {
  return [...Map.groupBy(accounts, ({ id, currency }) => `${currency} ${id}`).values()].map((same) => ({
    id: same[0]?.id ?? null,
    currency: same[0]?.currency ?? null,
    rows: same.flatMap(({ rows }) => rows),
    closing: same.reduce<ClosingBalance | null>(
      (latest, { closing }) => (closing && (!latest || closing.date >= latest.date) ? closing : latest),
      null,
    ),
  }));
}
