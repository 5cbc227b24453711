import { Refusal } from '@lek/domain';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { LedgerDocument, looksLikeDocument, participantRecord, transactionRecord } from '../src/document/index.ts';

const participants = [{ name: 'Zoë' }, { name: '"]}, \\ 花子 🙂' }];
const transactions = [
  {
    date: '2026-01-03',
    description: 'Café',
    movements: [],
    items: [{ category: 'Food', amount: -5, split: JSON.parse('{"__proto__": 1}') }],
  },
];
const TEXT = JSON.stringify({ transactions, posts: [], participants, currency: 'eur', lek: 1 }, null, 2);

async function read(bytes, chunkSize = 4096) {
  const chunks = Array.from({ length: Math.ceil(bytes.length / chunkSize) }, (_, index) =>
    bytes.subarray(index * chunkSize, (index + 1) * chunkSize),
  );
  const document = await LedgerDocument.open(() => chunks);
  const records = async (list, schema) => (await document.all(list, schema, Infinity)).map(({ record }) => record);
  for (const list of document.listNames) await records(list, z.unknown());
  return {
    currency: document.head.currency,
    participants: await records('participants', participantRecord),
    transactions: await records('transactions', transactionRecord),
  };
}

describe('reading a ledger document', () => {
  it.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16 with Windows line ends', Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['UTF-16 with no mark', Buffer.from(TEXT, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ])('gives the same records from %s, wherever its chunks end', async (_, bytes) => {
    expect(looksLikeDocument(bytes)).toBe(true);
    for (const chunkSize of [2, 3, 7, 4096])
      expect(await read(bytes, chunkSize)).toEqual({ currency: 'EUR', participants, transactions });
  });

  it('reads a long list again instead of keeping it', async () => {
    const many = Array(6000).fill(transactions[0]);
    const document = await read(
      Buffer.from(JSON.stringify({ lek: 1, currency: 'EUR', transactions: many, participants })),
      65_536,
    );
    expect(document).toEqual({ currency: 'EUR', participants, transactions: many });
  });

  it.each([
    ['', 'the file is empty'],
    [TEXT.slice(0, -40), 'the document is cut off: it ends at line'],
    ['Date,Amount\n', 'this is not a ledger document'],
    ['{"name": "a package"}', 'it has no "lek" field'],
    ['{"lek": 2, "currency": {"code": "EUR"}}', 'format 2, which is newer'],
    ['{"lek": 1}', 'currency: it is missing'],
    [
      '{"lek": 1, "currency": "EUR", "transactions": [{"date": "2026-01-01", "description": "", "movements": [], "items": [{"category": "A", "amount": 1}]}]}',
      'items[0].split: it is missing',
    ],
    ['{"lek": 1, "currency": "Euro"}', 'currency: "Euro" is not a currency code'],
    ['{"lek": 1, "lek": 1}', 'line 1 gives "lek" a second time'],
    ['{"lek": 1, "currency": "EUR", "participants": {}}', 'participants: expected a list'],
    ['{"lek": 1, "currency": "EUR",\n"participants": [{"name": "A"},]}', 'line 2 is not valid JSON'],
    [
      '{"lek": 1, "currency": "EUR", "participants": [\n\n{name: "A"}]}',
      'participants[0]: what starts at line 3 is not valid JSON',
    ],
    [`${TEXT}{}`, 'is not expected there'],
    [`{"lek": ${'['.repeat(100_000)}`, 'nested more than 16 deep'],
  ])('refuses fault %#', async (text, message) => {
    await expect(read(Buffer.from(text))).rejects.toThrow(message);
  });

  it('does not guess a code page', async () => {
    await expect(
      read(Buffer.from('{"lek": 1, "currency": "EUR", "participants": [{"name": "Zoë"}]}', 'latin1')),
    ).rejects.toThrow('save it with the UTF-8 encoding');
  });

  it('reads a damaged document as JSON.parse does, or refuses it plainly', async () => {
    const damage = fc.tuple(
      fc.nat(TEXT.length),
      fc.nat(12),
      fc.string({ unit: fc.constantFrom(...'{}[]",:\\ \n0-e.xnul'.split('')), maxLength: 3 }),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(damage, { minLength: 1, maxLength: 3 }), async (damages) => {
        const bytes = Buffer.from(
          damages.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), TEXT),
        );
        const result = await read(bytes, 50).catch((error) => error);
        const isPlainRefusal = result instanceof Refusal;
        expect(isPlainRefusal || result.participants).toEqual(
          isPlainRefusal || (JSON.parse(bytes.toString()).participants ?? []),
        );
      }),
      { seed: 7, numRuns: 1500 },
    );
  });
});
