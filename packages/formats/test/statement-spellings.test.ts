import { describe, expect, it } from 'vitest';
import { CAMT, CSV, encoded, OFX, QIF, read, ROWS, rowsIn, workbook } from './statement-files.ts';

const table = (dates, amounts, separator = ';', header = ['Date', 'Description', 'Amount']) =>
  [header, ...['Café Müller', 'Wages, March', 'Rent'].map((text, row) => [dates[row], text, amounts[row]])]
    .map((cells) => `${cells.join(separator)}\n`)
    .join('');
const ISO = ['2025-03-03', '2025-03-14', '2025-03-28'];
const PLAIN = ['-4.50', '2100.00', '-1250.00'];

describe.each(Object.entries({ csv: CSV, ofx: OFX, qif: QIF, camt: CAMT }))(
  'the same statement as %s',
  (format, text) => {
    it.each(
      Object.entries({
        'UTF-8': text,
        'a byte-order mark': `\ufeff${text}`,
        'UTF-16': Buffer.from(`\ufeff${text}`, 'utf16le'),
        'UTF-16 with no mark': Buffer.from(text, 'utf16le').swap16(),
        'Windows-1252': encoded(text, 'windows-1252'),
        'decomposed accents': text.normalize('NFD'),
        CRLF: text.replaceAll('\n', '\r\n'),
        CR: text.replaceAll('\n', '\r'),
        'empty lines': `\n\n${text.replaceAll('\n', '\n\n')}`,
        'no last line end': text.trimEnd(),
      }),
    )('gives the same rows with %s', async (_, file) => {
      expect(await rowsIn(file)).toEqual(ROWS);
      expect((await read(file)).format).toBe(format);
    });
  },
);

describe('a table', () => {
  it.each([';', '\t', '|', ' ; '])('may be separated by %j', async (separator) => {
    expect(await rowsIn(table(ISO, PLAIN, separator))).toEqual(ROWS);
  });

  it.each([
    ['03/03/2025', '14/03/2025', '28/03/2025'],
    ['3/3/25', '3/14/25', '3/28/25'],
    ['03.03.25', '14.03.25', '28.03.25'],
    ['3. 3. 2025', '14. 3. 2025', '28. 3. 2025'],
    ['20250303', '20250314', '20250328'],
    ['03032025', '14032025', '28032025'],
    ['2025/3/3 23:59', '2025/3/14 0:01', '2025/3/28 7:05 PM'],
    ['2025-03-03T23:30:00-08:00', '2025-03-14T00:30:00.000+13:00', '2025-03-28T12:00:00Z'],
    ['03-MAR-25', '14Mar2025', '28 March 2025'],
    ['March 3rd, 2025', 'Fri, 14 Mar 2025', 'Mar 28, 2025 9:15:00 AM PST'],
    ['3. März 2025', '14 mars 2025', '28 de marzo de 2025'],
    ['3 марта 2025 г.', '14 mrt 2025', '28 marca 2025'],
    ['2025年3月3日', '２０２５年０３月１４日', '2025. 3. 28.'],
    ['03/03/2568', '14/03/2568', '28/03/2568'],
    ['45719', '45730', '45744.5'],
  ])('may write dates as %s', async (...dates) => {
    expect(await rowsIn(table(dates, PLAIN))).toEqual(ROWS);
  });

  it.each([
    ['-4,50', '2.100,00', '-1.250,00'],
    ['-4,5', '2.100', '-1.250'],
    ['-4.5', '2,100', '-1,250'],
    ['4,50-', '2 100,00+', '1\u00a0250,00-'],
    ['-4.50', "2'100.00", '-1’250.–'],
    ['(4.50)', '2,100.00', '($1,250.00)'],
    ['−4,50 €', '+ 2\u202f100,00 €', '– 1 250,00 €'],
    ['-$4.50', '$2,100.00', '$-1,250.00'],
    ['EUR -4.50', '2100 EUR', '-EUR 1250'],
    ['4.50 DR', '2,100.00 CR', '1,250.00Dr'],
    ['4.50', '2,100.00 CR', '1,250.00'],
    ['4,50 S', '2.100,00 H', '1.250,00 S'],
    ['-4,50 kr.', 'kr. 2.100,00', '-1.250,- kr'],
    ['="-4.50"', '="2100.00"', "'-1250.00"],
    ['-000004.50', '+002100.00', '-001250.00'],
  ])('may write amounts as %s', async (...amounts) => {
    expect(await rowsIn(table(ISO, amounts))).toEqual(ROWS);
  });

  it.each(
    Object.entries({
      capitals: table(ISO, PLAIN, ';', ['DATE', 'DESCRIPTION', 'AMOUNT']),
      'headings in an unknown language': table(ISO, PLAIN, ';', ['Tarehe', 'Maelezo', 'Kiasi']),
      'no header': CSV.slice(CSV.indexOf('\n') + 1),
      'a line naming the separator': `sep=;\n${table(ISO, PLAIN)}`,
      'padded quotes': CSV.replaceAll(/,(?! )/g, ' , '),
      'a title with figures': `Account 4711\nBalance on,2025-03-31,1845.50\n,,,\n${CSV}`,
      'each line in one cell': CSV.replaceAll('"', '""').replaceAll(/^.+$/gm, '"$&"'),
      'a web page': `<html><table>${table(ISO, PLAIN, '<td>').replaceAll(/^(?=.)/gm, '<tr><td>')}</table></html>`,
      'a workbook': workbook([
        ['Statement'],
        [],
        ['Date', 'Description', 'Amount'],
        [{ day: 45719.99 }, 'Café Müller', -4.499999999999999],
        [45730, 'Wages, March', '2.100,00'],
        ['28/03/2025', 'Rent', -1250],
      ]),
    }),
  )('gives the same rows with %s', async (_, file) => {
    expect(await rowsIn(file)).toEqual(ROWS);
  });

  it.each([
    ['windows-1250', 'Data operacji;Opis;Kwota', 'Żabka Łódź, opłata bieżąca'],
    ['windows-1250', 'Datum;Popis;Částka', 'Příspěvek, stravné, kuře'],
    ['windows-1254', 'Tarih;Açıklama;Tutar', 'Şok alışveriş İzmir'],
    ['windows-1251', 'Дата операции;Описание;Сумма', 'Пятёрочка'],
    ['windows-1253', 'Ημερομηνία;Περιγραφή;Ποσό', 'Φούρνος'],
    ['shift_jis', '日付;摘要;金額', 'ｾﾌﾞﾝｲﾚﾌﾞﾝ 東京'],
    ['gb18030', '交易日期;摘要;交易金额', '超市购物'],
    ['euc-kr', '거래일자;적요;거래금액', '편의점'],
    ['windows-1251', 'Date;Payee;Amount', 'Аптека Луна'],
    ['shift_jis', 'Date;Payee;Amount', '山田スーパー'],
    ['gb18030', 'Date;Payee;Amount', '水果商店'],
    ['euc-kr', 'Date;Payee;Amount', '동네 빵집'],
    ['windows-1252', 'Date;Payee;Amount', 'Größe crème piñata Åre'],
  ])('is recognised in %s', async (encoding, header, description) => {
    expect(await rowsIn(encoded(`${header}\n2025-03-14;${description};-12\n`, encoding))).toEqual([
      `2025-03-14 -1200 ${description}`,
    ]);
  });
});
