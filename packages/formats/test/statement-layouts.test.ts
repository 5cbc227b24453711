import { currencyOf } from '@lek/domain';
import { describe, expect, it } from 'vitest';
import { CAMT, CSV, OFX, QIF, read, rowsIn } from './statement-files.ts';

const figures = async (file, options = {}) => (await rowsIn(file, options)).map((row) => row.split(' ', 2).join(' '));
const reasons = async (file) => (await read(file)).skipped.map(({ line, reason }) => `${line} ${reason}`);
const SHOP_AND_PAY = ['2025-03-14 -1250', '2025-03-20 90000'];

/** Each holds 12.50 spent on 14 March and 900.00 received on 20 March. */
const LAYOUTS = {
  'two columns, the unused one zero':
    'Date,Narration,Withdrawal Amt.,Deposit Amt.\n14/03/25,Shop,12.50,0.00\n20/03/25,Pay,0.00,900.00',
  'debits with a minus': 'Date;Libellé;Débit euros;Crédit euros\n14/03/2025;Shop;-12,50;\n20/03/2025;Pay;;+900,00',
  'credits with a minus':
    'Status,Date,Description,Debit,Credit\nCleared,03/14/2025,Shop,12.50,\nCleared,03/20/2025,Pay,,-900.00',
  'money in before money out':
    'Date,Text,Paid in (GBP),Paid out (GBP)\n14 Mar 2025,Shop,,12.50\n20 Mar 2025,Pay,900.00,',
  'Norwegian sides':
    'Dato;Forklaring;Rentedato;Ut fra konto;Inn på konto\n14.03.2025;Shop;15.03.2025;12,50;\n20.03.2025;Pay;21.03.2025;;900',
  'a direction column':
    'Datum,Naam,Rekening,Af Bij,Bedrag (EUR)\n20250314,Shop,NL01,Af,"12,50"\n20250320,Pay,NL01,Bij,"900,00"',
  'a heading for both sides': 'Date,Memo,Debit/Credit\n2025-03-14,Shop,-12.50\n2025-03-20,Pay,900',
  'an amount "in EUR"': 'Buchungstag;Buchungstext;Umsatz in EUR\n14.03.2025;Shop;-12,50\n20.03.2025;Pay;900,00',
  'the booking date second':
    'Transaction Date,Post Date,Description,Type,Amount\n03/12/2025,03/14/2025,Shop,Sale,-12.50\n03/19/2025,03/20/2025,Pay,Payment,900.00',
  'the value date first':
    'Valuta;Buchung;Text;Betrag\n13.03.2025;14.03.2025;Shop;-12,50\n19.03.2025;20.03.2025;Pay;900',
  'a price abroad first':
    'Date,Payee,Original amount,Original currency,Amount,Currency\n2025-03-14,Shop,-2000,JPY,-12.50,EUR\n2025-03-20,Pay,900,EUR,900,EUR',
  'gross, fee and net':
    'Date,Name,Currency,Gross,Fee,Net\n2025-03-14,Shop,EUR,-12.50,0.00,-12.50\n2025-03-20,Pay,EUR,930.00,-30.00,900.00',
  'a fee that the balance shows to be extra':
    'Date,Description,Amount,Fee,Balance\n2025-03-14,Shop,-12.50,0.00,87.50\n2025-03-20,Pay,901.00,1.00,987.50',
  'signs that only the balance gives':
    'Date,Description,Amount,Balance\n2025-03-01,Opening balance,,100.00\n2025-03-14,Shop,12.50,87.50\n2025-03-20,Pay,900.00,987.50',
  'no header, and two sides told by the balance': '2025-03-14,Shop,,12.50,87.50\n2025-03-20,Pay,900.00,,987.50',
  'no header, and the balance first': '2025-03-14,Shop,87.50,-12.50\n2025-03-20,Pay,987.50,900.00',
  'no header, and a cheque number': '"03/14/2025","-12.50","*","1041","Shop"\n"03/20/2025","900.00","*","","Pay"',
  'no header, and an account number first':
    '12345678\tEUR\t20250314\t100,00\t87,50\t20250314\t-12,50\tShop\n12345678\tEUR\t20250320\t87,50\t987,50\t20250320\t900,00\tPay',
  'a comma after every row':
    'Details,Posting Date,Description,Amount,Check or Slip #\nDEBIT,03/14/2025,Shop,-12.50,,\nDSLIP,03/20/2025,Pay,900.00,,',
  'a description over two lines': 'Date,Description,Amount\n2025-03-14,"Shop\nHigh Street",-12.50\n2025-03-20,Pay,900',
  'an inch mark': 'Date,Description,Amount\n2025-03-14,12" pizza,-12.50\n2025-03-20,Pay,900',
  'a summary table on top':
    'Description,,Summary Amt.\nBeginning balance as of 03/01/2025,,100.00\n\nDate,Description,Amount,Running Bal.\n03/01/2025,Beginning balance as of 03/01/2025,,100.00\n03/14/2025,Shop,-12.50,87.50\n03/20/2025,Pay,900.00,987.50',
  'balances among the rows':
    'Data;Histórico;Valor\n13/03/2025;Saldo Anterior;100,00\n14/03/2025;Shop;-12,50\n20/03/2025;Pay;900,00\n31/03/2025;S A L D O;987,50',
  'a total in an unknown language': 'Date,Text,Amount\n2025-03-14,Shop,-12.50\n2025-03-20,Pay,900\n,Jumla,887.50',
  'a pending table first':
    'Pending transactions\nDate,Description,Amount\n2025-03-21,Bus,-2.00\nBooked transactions\nDate,Description,Amount\n2025-03-14,Shop,-12.50\n2025-03-20,Pay,900',
  'Japanese sides':
    '年月日,お引出し,お預入れ,お取り扱い内容,残高\n2025/3/14,12.50,,店,87.50\n2025/3/20,,900,給与,987.50',
  'Chinese directions':
    '交易时间,交易对方,收/支,金额(元)\n2025-03-14 10:00:00,店,支出,¥12.50\n2025-03-20 10:00:00,公司,收入,¥900.00',
};

describe('a bank’s table', () => {
  it.each(Object.entries(LAYOUTS))('is read with %s', async (_, file) => {
    expect(await figures(file)).toEqual(SHOP_AND_PAY);
  });

  it('turns round a card that writes purchases as positive, and says so', async () => {
    const file =
      'Date,Description,Amount\n2025-03-14,Shop,12.50\n2025-03-15,Bus,2\n2025-03-20,AUTOPAY - THANK YOU,-900';
    expect(await figures(file)).toEqual(['2025-03-14 -1250', '2025-03-15 -200', '2025-03-20 90000']);
    expect((await read(file)).notes).toEqual([expect.stringContaining('turned round')]);
  });

  it('takes a minus among plain debits as a reversal', async () => {
    const file = 'Date,Text,Debit,Credit\n2025-03-14,A,5.00,\n2025-03-15,B,7.00,\n2025-03-16,B undone,-7.00,';
    expect(await figures(file)).toEqual(['2025-03-14 -500', '2025-03-15 -700', '2025-03-16 700']);
  });

  it('warns when no amount has a sign, and swaps them on request', async () => {
    const file = 'Date,Description,Amount\n2025-03-14,Shop,12.50';
    expect((await read(file)).notes).toEqual([expect.stringContaining('Every amount is positive')]);
    expect(await figures(file, { invert: true })).toEqual(['2025-03-14 -1250']);
  });

  it('lists each line that it skips, with the reason', async () => {
    const header = 'Date,Description,Amount,Status';
    const file = `My bank\n${header}\n2025-03-14,Total,-50.00,Posted\n2025-03-15,Bus,-2.00,Pending\n2025-03-15,Hotel,-90.00,Declined\n${header}\n2025-03-16,New Balance,-80.00,Posted\n2025-03-17,Rate change,,\nTotal,,-130.00,\nThank you`;
    expect(await rowsIn(file)).toEqual(['2025-03-14 -5000 Total', '2025-03-16 -8000 New Balance']);
    expect(await reasons(file)).toEqual([
      '1 title',
      '4 pending',
      '5 not carried out',
      '6 repeated header',
      '8 no amount',
      '9 total',
      '10 not a transaction',
    ]);
  });

  it('joins a description that runs on, and carries a date down where the balance agrees', async () => {
    const file = 'Date,Details,Out,In,Balance\n14 Mar 2025,Card,5.00,,95.00\n,Bakery,,,\n,Bus,2.00,,93.00\n';
    expect(await rowsIn(file)).toEqual(['2025-03-14 -500 Card · Bakery', '2025-03-14 -200 Bus']);
  });

  it('gives the closing balance whichever way the rows run, and points out a gap', async () => {
    const [header, ...rows] = CSV.trim().split('\n');
    const closing = { date: '2025-03-28', balance: 184550 };
    expect((await read(CSV)).accounts[0].closing).toEqual(closing);
    expect((await read([header, ...rows.toReversed()].join('\n'))).accounts[0].closing).toEqual(closing);
    expect((await read(`${CSV}2025-03-30,Bus,-2.00,1800.00\n`)).notes).toEqual([
      expect.stringContaining('balance on line 5'),
    ]);
  });

  it('keeps currencies apart, each with its own decimals', async () => {
    const { accounts } = await read(
      'Date,Text,Amount,Currency\n2025-03-14,A,-1.5,EUR\n2025-03-15,B,-1500,JPY\n2025-03-16,C,-1.505,KWD',
    );
    expect(accounts.map(({ currency, rows }) => [currency, rows[0].amount])).toEqual([
      ['EUR', -150],
      ['JPY', -1500],
      ['KWD', -1505],
    ]);
  });

  it('follows the columns that the user names', async () => {
    const file = 'A,B,C,D\n2025-03-14,Shop,7.00,-12.50';
    expect(await rowsIn(file, { columns: ['date', 'description', 'out'] })).toEqual(['2025-03-14 -700 Shop']);
  });
});

describe('a doubt', () => {
  const rent = 'Date,Text,Amount\n01/04/2025,Rent,-700\n02/05/2025,Rent,-700\n';

  it('about day and month is asked, and the answer followed', async () => {
    await expect(read(rent)).rejects.toMatchObject({
      message: expect.stringContaining('line 2'),
      details: { path: ['dateOrder'] },
    });
    expect(await figures(rent, { dateOrder: 'mdy' })).toEqual(['2025-01-04 -70000', '2025-02-05 -70000']);
  });

  it('is settled by the period in the title', async () => {
    expect(await figures(`01/04/2025 to 31/05/2025\n${rent}`)).toEqual(['2025-04-01 -70000', '2025-05-02 -70000']);
  });

  it('is settled by an earlier answer, unless the file shows otherwise', async () => {
    const usual = { dateOrder: 'mdy' };
    expect((await figures(rent, { usual }))[0]).toBe('2025-01-04 -70000');
    expect((await figures(`${rent}30/05/2025,Bus,-2`, { usual }))[0]).toBe('2025-04-01 -70000');
  });

  it('about a short year coming first is asked', async () => {
    await expect(read('Date,Text,Amount\n25/03/14,A,-1\n25/03/20,B,-2')).rejects.toThrow(/14 March 2025 \(ymd\)/);
  });

  it('about 1.500 is asked, unless the currency settles it', async () => {
    const file = 'Date;Text;Amount\n2025-03-14;A;-1.500';
    await expect(read(file)).rejects.toMatchObject({ details: { path: ['decimalMark'] } });
    expect(await figures(file, { decimalMark: ',' })).toEqual(['2025-03-14 -150000']);
    expect(await figures(file, { assumedCurrency: currencyOf('CLP') })).toEqual(['2025-03-14 -1500']);
  });
});

describe('the other formats', () => {
  it.each([
    [OFX, '4711'],
    [CAMT, 'XX004711'],
  ])('name their account, currency and closing balance', async (file, id) => {
    expect(await read(file)).toMatchObject({
      accounts: [{ id, currency: 'EUR', closing: { date: '2025-03-31', balance: 184550 } }],
      notes: [],
    });
  });

  it('forgive OFX its missing end tags, but never lose a transaction over it', async () => {
    expect(await rowsIn(OFX.replaceAll('</STMTTRN>', '').replace('<MEMO>', '<CURRENCY>EUR'))).toEqual(
      await rowsIn(OFX),
    );
    await expect(read(OFX.replace('<STMTTRN>', ''))).rejects.toThrow('line 7: this amount belongs to no transaction');
  });

  it('skip an entry that is not booked, and point out a missing one', async () => {
    expect(await reasons(CAMT)).toEqual(['11 pending']);
    expect((await read(CAMT.replace('1845.50', '1800.00'))).notes).toEqual([
      expect.stringContaining('lead to 1845.50'),
    ]);
  });

  it('keep the splits and transfers of QIF', async () => {
    expect((await read(QIF)).accounts[0].rows[2].parts).toEqual([
      { amount: -100000, name: 'Housing', isTransfer: false, description: '' },
      { amount: -25000, name: 'Deposit', isTransfer: true, description: 'Held for us' },
    ]);
  });
});
