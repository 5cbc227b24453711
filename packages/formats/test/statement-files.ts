import { strToU8, zipSync } from 'fflate';
import { readStatement } from '../src/statements/index.ts';

export const bytesOf = (file) => (typeof file === 'string' ? new TextEncoder().encode(file) : file);

export const read = (file, options = {}) => readStatement(bytesOf(file), options);

/** Each row as "date amount description". */
export async function rowsIn(file, options = {}) {
  const { accounts } = await read(file, options);
  return accounts.flatMap(({ rows }) =>
    rows.map(({ date, amount, description }) => `${date} ${amount} ${description}`),
  );
}

/** Text in a legacy code page, found by asking the decoder what each one or two bytes mean. */
export function encoded(text, encoding) {
  const decoder = new TextDecoder(encoding);
  const table = new Map();
  for (let lead = 255; lead >= 0; lead -= 1) {
    const isWide = lead > 128 && /jis|gb|euc|big5/.test(encoding);
    for (let trail = 64; isWide && trail < 255; trail += 1)
      table.set(decoder.decode(Uint8Array.of(lead, trail)), [lead, trail]);
    table.set(decoder.decode(Uint8Array.of(lead)), [lead]);
  }
  return Uint8Array.from(Array.from(text).flatMap((letter) => table.get(letter)));
}

function cellXml(cell, address) {
  if (cell === null) return '';
  if (typeof cell === 'string') return `<c r="${address}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  return typeof cell === 'number'
    ? `<c r="${address}"><v>${cell}</v></c>`
    : `<c r="${address}" s="1"><v>${cell.day}</v></c>`;
}

/** A cell is text, a number, or `{ day }` for a serial number formatted as a date. */
export function workbook(rows, extraXml = '') {
  const sheet = rows.map(
    (cells, row) =>
      `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, `${'ABCDEFGH'[column]}${row + 1}`)).join('')}</row>`,
  );
  const kind = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  return zipSync({
    'xl/workbook.xml': strToU8(
      `<workbook xmlns:r="${kind}"><sheets><sheet name="Account" sheetId="1" r:id="a"/></sheets></workbook>`,
    ),
    'xl/_rels/workbook.xml.rels': strToU8(
      `<Relationships><Relationship Id="a" Type="${kind}/worksheet" Target="worksheets/sheet1.xml"/><Relationship Id="b" Type="${kind}/styles" Target="styles.xml"/></Relationships>`,
    ),
    'xl/styles.xml': strToU8('<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>'),
    'xl/worksheets/sheet1.xml': strToU8(`<worksheet><sheetData>${sheet.join('')}${extraXml}</sheetData></worksheet>`),
  });
}

export const CSV = `Date,Description,Amount,Balance
2025-03-03,Café Müller,-4.50,995.50
2025-03-14,"Wages, March",2100.00,3095.50
2025-03-28,Rent,-1250.00,1845.50
`;

export const ROWS = ['2025-03-03 -450 Café Müller', '2025-03-14 210000 Wages, March', '2025-03-28 -125000 Rent'];

export const OFX = `OFXHEADER:100
DATA:OFXSGML
CHARSET:1252

<OFX><BANKMSGSRSV1><STMTTRNRS><STMTRS><CURDEF>EUR
<BANKACCTFROM><BANKID>9<ACCTID>4711</BANKACCTFROM><BANKTRANLIST>
<STMTTRN><TRNTYPE>POS<DTPOSTED>20250303234500[-8:PST]<TRNAMT>-4.5<FITID>a1<NAME>Café Müller<MEMO></STMTTRN>
<STMTTRN><TRNTYPE>CREDIT<DTPOSTED>20250314000100[+13:NZDT]<TRNAMT>+2100.00<FITID>a2<NAME>Wages<MEMO>Wages, March</STMTTRN>
<STMTTRN><TRNTYPE>DEBIT<DTPOSTED>20250328<TRNAMT>-1250.0000<FITID>a3<NAME>Rent</STMTTRN>
</BANKTRANLIST><LEDGERBAL><BALAMT>1845.50<DTASOF>20250331</LEDGERBAL></STMTRS></STMTTRNRS></BANKMSGSRSV1></OFX>
`;

export const QIF = `!Type:Bank
D3/ 3'25
T-4.50
PCafé Müller
^
D3/14'25
T2,100.00
PWages, March
LSalary
^
D3/28'25
T-1,250.00
PRent
SHousing
$-1,000.00
S[Deposit]
EHeld for us
$-250.00
^
`;

const entry = (date, amount, way, details, status = 'BOOK') =>
  `<Ntry><Amt Ccy="EUR">${amount}</Amt><CdtDbtInd>${way}</CdtDbtInd><Sts>${status}</Sts><BookgDt><Dt>${date}</Dt></BookgDt>
<ValDt><Dt>2025-04-01</Dt></ValDt><NtryDtls><TxDtls>${details}</TxDtls></NtryDtls></Ntry>`;
const balance = (code, date, amount) =>
  `<Bal><Tp><CdOrPrtry><Cd>${code}</Cd></CdOrPrtry></Tp><Amt Ccy="EUR">${amount}</Amt><CdtDbtInd>CRDT</CdtDbtInd><Dt><Dt>${date}</Dt></Dt></Bal>`;

export const CAMT = `<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08"><BkToCstmrStmt><Stmt>
<Acct><Id><IBAN>XX004711</IBAN></Id><Ccy>EUR</Ccy></Acct>
${balance('OPBD', '2025-03-01', '1000.00')}${balance('CLBD', '2025-03-31', '1845.50')}
${entry('2025-03-03', '4.5', 'DBIT', '<RltdPties><Dbtr><Nm>Us</Nm></Dbtr><Cdtr><Pty><Nm>Caf&#233; M&#xFC;ller</Nm></Pty></Cdtr></RltdPties>')}
${entry('2025-03-14', '2100.00', 'CRDT', '<RmtInf><Ustrd>Wages,</Ustrd><Ustrd><![CDATA[March]]></Ustrd></RmtInf>')}
${entry('2025-03-28', '1250.00', 'DBIT', '<RmtInf><Ustrd>Rent</Ustrd></RmtInf>')}
${entry('2025-03-31', '9.00', 'DBIT', '', 'PDNG')}
</Stmt></BkToCstmrStmt></Document>
`;

export const SPLITWISE = `Datum,Beschreibung,Kategorie,Kosten,Währung,Ana,Ben,Cy

2025-03-03,Hütte,Hotel,300.00,EUR,200.00,-100.00,-100.00
2025-03-14,Essen,Allgemein,90.01,EUR,20.00,10.01,-30.01
2025-03-28,Cy an Ana,Zahlung,100.00,EUR,-100.00,0.00,100.00

2025-04-01,Gesamtbilanz, , ,EUR,120.00,-89.99,-30.01
`;
