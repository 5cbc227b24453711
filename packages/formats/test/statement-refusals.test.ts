import { hash } from 'node:crypto';
import { isLocalDate, descriptionOf, MAX_COLUMNS, MAX_FILE_BYTES, MAX_FILE_ROWS, Refusal } from '@lek/domain';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  isSplitwise,
  MAX_NESTING,
  MAX_UNPACKED_BYTES,
  openFile,
  readSplitwise,
  splitwiseDocument,
  statementIn,
} from '../src/statements/index.ts';
import { bytesOf, CAMT, CSV, OFX, QIF, read, rowsIn, SPLITWISE, workbook } from './statement-files.ts';

const SHEET = workbook([
  ['Date', 'Text', 'Amount'],
  [{ day: 45730 }, 'Shop', -12.5],
]);

/** A workbook whose directory says that its sheet unpacks to this size, packed large enough for that to be true. */
function claiming(size) {
  const bytes = Buffer.from(workbook([], hash('shake256', '', { outputLength: size >> 9 })));
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\u0001\u0002') + 24);
  return bytes;
}

describe('a file that cannot be imported', () => {
  it.each([
    ['an empty file', ' \n', /empty/],
    ['a header alone', 'Date,Description,Amount\n', /no transactions/],
    ['a letter', 'Dear customer,\nthank you.', /does not look like a statement/],
    ['a document under a comment', '// Our books\n{\n  "lek": 1 }', /ledger document with other text above/],
    ['a PDF', '%PDF-1.7\n', /PDF.*CSV/],
    ['a picture', Buffer.from('89504e470d0a1a0a', 'hex'), /picture/],
    ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /xls.*Save it as/],
    ['a sign-in page', '<!DOCTYPE html><html><body>Sign in</body></html>', /web page/],
    ['trades in OFX', '<OFX><INVSTMTRS><BUYSTOCK><INVBUY><INVTRAN>', /investment/],
    ['trades in QIF', '!Type:Invst\nD3/14/2025\nNBuy\nT5.00\n^', /investment/],
    ['trades in a table', 'Date,Action,Symbol,Quantity,Amount\n2025-03-14,Buy,ACME,3,-90.00', /investment/],
    ['a table cut off in a row', CSV.slice(0, -14), /cut off: line 4/],
    ['a table cut off in a date', CSV.slice(0, -27), /cut off: line 4/],
    ['a table cut off in quotes', CSV.slice(0, CSV.indexOf('March')), /cut off.*line 3/],
    ['OFX cut off', OFX.slice(0, -150), /cut off/],
    ['CAMT cut off', CAMT.slice(0, -60), /cut off/],
    ['QIF cut off', QIF.slice(0, QIF.indexOf('T2,100')), /cut off.*line 6/],
    ['a workbook cut off', SHEET.subarray(0, 500), /cut off/],
    ['an unreadable amount', CSV.replace('2100.00', '21OO.00'), /line 3: "21OO.00" is not an amount/],
    ['a word for no amount', CSV.replace('2100.00', 'NaN'), /line 3: "NaN" is not an amount/],
    ['an impossible date', CSV.replace('03-14', '02-30'), /line 3: "2025-02-30" is not a date/],
    ['an impossible first date with no header', '2025-02-30,A,-1.00\n2025-03-14,B,-2.00\n2025-03-15,C,-2.50', /line 1/],
    ['a row with no date', CSV.replace('2025-03-14', '').replace('3095.50', ''), /line 3 has an amount but no date/],
    ['dates in two orders', 'Date,Text,Amount\n13/01/2025,A,1\n14/01/2025,B,1\n01/15/2025,C,1', /line 4/],
    ['too many decimals', CSV.replace('-4.50', '-0.455'), /line 2.*decimals/],
    [
      'an amount cut by its own comma',
      'Date,Text,Amount\n2025-03-14,A,-5.00\n2025-03-15,B,1,250.00\n2025-03-16,C,-1.00',
      /line 3 has more cells/,
    ],
    [
      'decimal commas in a comma file',
      'Date,Text,Amount\n2025-03-14,A,-5,50\n2025-03-15,B,-2,25',
      /line 2 has more cells/,
    ],
    [
      'a quote that swallows a row',
      'Date,Text,Amount\n2025-03-14,"A,-5.00\n2025-03-15,B,-1.00\n2025-03-16,C",-2.00',
      /line 2: a quotation mark/,
    ],
    [
      'a word that is no direction',
      'Date,Text,Amount,Type\n2025-03-14,A,5,Debit\n2025-03-15,B,6,Credit\n2025-03-16,C,7,Other',
      /line 4: "Other"/,
    ],
    ['a second table', `${CSV}\nPayee,Date,Amount\nBus,2025-03-29,-2.00`, /line 6: a second table/],
    ['too many bytes', new Uint8Array(MAX_FILE_BYTES + 1), /larger than 100 MB/],
    [
      'too many rows',
      `Date,Text,Amount\n${'2025-03-14,A,1\n'.repeat(4 * MAX_FILE_ROWS + 1)}`,
      /more than 250,000 rows/,
    ],
    ['too many columns', `${CSV}${'a,'.repeat(MAX_COLUMNS + 1)}`, /line 5 has more than 256 columns/],
    ['deep nesting', `<BkToCstmrStmt>${'<a>'.repeat(MAX_NESTING)}`, /nested more than 64 deep/],
    ['a workbook that unpacks too far', claiming(MAX_UNPACKED_BYTES + 1), /unpacks to over 200 MB/],
    ['a far-off cell', workbook([['Date']], '<row r="900000"><c r="XFD900000"><v>1</v></c></row>'), /spans more than/],
  ])('is refused with its cause: %s', async (_, file, cause) => {
    await expect(read(file)).rejects.toMatchObject({ code: 'INVALID', message: expect.stringMatching(cause) });
  });

  it('leaves the entities that a file declares as they are written', async () => {
    const declared = CAMT.replace(
      '<Document',
      '<!DOCTYPE Document [<!ENTITY far SYSTEM "absent.txt"><!ENTITY big "&far;&far;">]>\n<Document',
    );
    expect((await rowsIn(declared.replace('>Rent<', '>&big; &far;<')))[2]).toBe('2025-03-28 -125000 &big; &far;');
  });
});

describe('a damaged file', () => {
  const SCRAPS = [
    '"',
    ',',
    ';',
    '\n',
    '\0',
    '-',
    '.',
    '<',
    '>',
    '</',
    '&#1114112;',
    '&#xD800;',
    '^',
    '!Account\n',
    '9'.repeat(30),
    '0000',
    '\u0301',
    '__proto__',
  ];
  const damage = fc.record({
    at: fc.nat(1000),
    cut: fc.nat(12),
    scrap: fc.oneof(fc.constantFrom(...SCRAPS).map(bytesOf), fc.uint8Array({ maxLength: 3 })),
  });

  async function outcomeOf(bytes) {
    try {
      const file = await openFile(bytes);
      if (isSplitwise(file)) return splitwiseDocument(readSplitwise(file)).transactions;
      return statementIn(file).accounts.flatMap(({ rows }) => rows);
    } catch (error) {
      if (error instanceof Refusal) return [];
      throw error;
    }
  }

  it.each(Object.entries({ CSV, OFX, QIF, CAMT, SPLITWISE, SHEET }))(
    'of %s gives storable rows or a plain refusal',
    async (_, sample) => {
      let rowsRead = 0;
      const property = fc.asyncProperty(fc.array(damage, { minLength: 1, maxLength: 4 }), async (damages) => {
        let bytes = bytesOf(sample);
        for (const { at, cut, scrap } of damages) {
          const place = Math.floor((at * bytes.length) / 1000);
          bytes = Buffer.concat([bytes.subarray(0, place), scrap, bytes.subarray(place + cut)]);
        }
        const rows = await outcomeOf(bytes);
        rowsRead += rows.length;
        return rows.every(
          ({ date, amount = 0, description }) =>
            isLocalDate(date) && Number.isSafeInteger(amount) && descriptionOf(description) === description,
        );
      });
      await fc.assert(property, { seed: 4, numRuns: Number(process.env.LEK_FUZZ_RUNS ?? 300) });
      expect(rowsRead).toBeGreaterThan(0);
    },
  );
});
