import { fold } from '@lek/domain';
import type { Direction } from '../../reading/written-amounts.ts';

// The words that banks use, in the languages of their files. A `*` stands for any further letters.

const UNSPACED = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Script=Thai}]/u;

/** Lower case, without accents, as words between single spaces. `RunningBalance` is two words. */
export function wordsOf(text: string): string {
  return fold(text.slice(0, 200).replaceAll(/(?<=\p{Ll}{2})(?=\p{Lu}\p{Ll})/gu, ' '))
    .replaceAll('ı', 'i')
    .replaceAll(/[^\p{L}\p{M}*]+/gu, ' ')
    .trim();
}

function alternatives(list: string): string[] {
  return list.split(',').map((word) => wordsOf(word).replaceAll('*', '\\S*'));
}

function anywhere(list: string): RegExp {
  const words = alternatives(list);
  const unspaced = words.filter((word) => UNSPACED.test(word));
  const spaced = words.filter((word) => !UNSPACED.test(word));
  return new RegExp([`(?:^| )(?:${spaced.join('|')})(?:$|[ *])`, ...unspaced].join('|'));
}

function whole(list: string): RegExp {
  return new RegExp(`^(?:${alternatives(list).join('|')})$`);
}

export const HEADINGS = {
  date: anywhere(`*date, dates, dt, *datum*, *dato, *dag, *dagen, buchungstag, fecha*, data, datas, dia, day, tarih*,
    дата, ημερομηνία, ημ νία, *päivä*, pvm, kuupäev, dagsetning, tanggal, ngày, תאריך, تاريخ, التاريخ, วันที่, 日付, 日期,
    取引日, 利用日, 年月日, 取扱日, 交易日, 时间, 時間, 日時, 일자, 일시, 날짜, 거래일, timestamp, time, when, posted, created,
    buchung, wertstellung, valuta, bokført, bokförd, bogført, booked, completed, settled, cleared, f operación, f valor`),
  bookingDate: anywhere(`book*, post*, buchung*, gebucht, boek*, bokf*, bogf*, kirjaus*, compta*, contab*, księgowania,
    zaúčtování, zaúčtovania, könyvelés*, lançamento, processed, process, processing, completed, cleared, clearing,
    settled, settlement, finished, verwerking*, registrazione, проводки, обработки, 记账, 入账, 記帳, 入帳`),
  minorDate: anywhere(`value, valeur, valor, valuta*, wert*, rente*, arvo*, interest, waluty, effective, due, fällig*,
    statement, billing, expiry, export*, échéance, vencimento, abrechnung*, 起息`),
  amount:
    anywhere(`*amount*, amt, *betrag, umsatz, montant*, importe*, importo, monto, valor, montante, quantia, *bedrag,
    *belopp, *beløb, *beløp, summa, määrä, upphæð, kwota, částka, objem, suma, *összeg*, iznos, znesek, tutar*, сумма, сума,
    ποσό, jumlah, nominal, mutasi, số tiền, סכום, المبلغ, จำนวนเงิน, 金额, 金額, 发生额, 금액, value, sum, net, netto, gross,
    brutto, total, cantidad, import, cost, price`),
  out: anywhere(`debit, debits, débito*, debet*, débit euros, withdrawal*, withdrawn, withdraw, out, outflow*, outgoing*,
    spent, expense, expenses, charge, charges, dr, soll, belastung*, lastschrift*, ausgang*, ausgabe*, abgang, cargo,
    cargos, debe, retiro*, gasto*, egreso*, saída*, addebit*, uscit*, dare, dépense*, retrait*, sortie*, af, uit, uttag,
    ut, uttak, hævet, obciążeni*, výdaj*, terhelés*, borç, дебет, расход*, списани*, витрати, видаток, χρέωση, חובה, مدين,
    ghi nợ, ถอน, 支出, 出金, 支払, 引出, 引き出, 借方, 提款, 출금, 찾으신`),
  in: anywhere(`credit, credits, crédito*, kredit, deposit*, in, inflow*, incoming*, received, income, receipts,
    lodgement*, cr, haben, gutschrift*, eingang*, einnahme*, zugang, abono*, haber, ingreso*, entrada*, accredit*, entrate,
    avere, recette*, dépôt*, entrée*, bij, insättning*, inn, innskudd, indsat, uznani*, příjem, příjmy, jóváírás*, alacak,
    кредит, приход*, поступлени*, зачислени*, надходження, πίστωση, זכות, دائن, ghi có, ฝาก, 收入, 入金, 預入, 預り, 預かり,
    預け入, 贷方, 存入, 입금, 맡기신`),
  balance: anywhere(`*balance*, bal, *saldo*, kontostand, solde, sold, *stand, egyenleg, zůstatek, zostatok, stanje,
    bakiye*, остаток, залишок, баланс, υπόλοιπο, disponible, behållning, likutis, jääk, staða, số dư, יתרה, היתרה, الرصيد,
    คงเหลือ, 余额, 餘額, 結餘, 残高, 잔액, running total`),
  fee: anywhere(`fee, fees, gebühr*, frais, comisión*, commission*, tarifa, avgift, gebyr, prowizja, poplatek, комисси*,
    комісі*, 手续费, 手数料, 수수료`),
  foreign: anywhere(`orig*, foreign, fremd*, ursprung*, ausland*, local, instructed, source, target, exchange, fx,
    transaction currency, валюте операции, валюті операції, сумма операции, oorspronkelijk*, utl*, walucie operacji,
    étrang*, extranjer*, 現地, 外貨, 原币`),
  booked:
    anywhere(`net, netto, billing, billed, account currency, card currency, settled, картки, рахунку, счета, карты,
    платежа, rachunku, 入账`),
  notMoney:
    anywhere(`no, nr, num, *number, *nummer, numéro, id, ref*, code, iban, bic, rate, *kurs, курс, cashback, кешбеку,
    кэшбэк, points, limit, vat, tax, mcc, quantity, count, 番号`),
  currency:
    anywhere(`currency, ccy, cur, curr, *währung, waehrung, devise, moneda, moeda, divisa, *valuta, munt*, waluta,
    měna, pénznem, devizanem, para birimi, валюта, νόμισμα, valuutta, 币种, 幣別, 通貨, 통화`),
  payee:
    anywhere(`payee, payer, merchant*, name, counterparty, counter party, other party, beneficiar*, recipient, vendor,
    *empfänger*, *empfaenger*, auftraggeber*, begünstigter, beguenstigter, zahlungspflichtige*, partnername, naam*,
    bénéficiaire, tiers, comercio, estabelecimento, mottagare, mottaker, modtager, avsändare, navn, namn, saaja*, maksaja,
    odbiorca, nadawca, kontrahent*, název, получатель, контрагент, 对方, 商户, 店名, 利用先, 가맹점`),
  details:
    anywhere(`descr*, desc, detail*, narrati*, particulars, memo, remark*, note, notes, *text, *tekst, *texte, title,
    purpose, reason, message, comment*, *zweck, vwz, *beschreibung, bezeichnung, libell*, intitulé, communication*, motif,
    concepto, detalle*, movimiento, histórico, título, causale, dettagli, *omschrijving*, mededeling*, *beskrivning,
    *beskrivelse, rubrik, meddelande, forklaring, specifikation, selitys, viesti, selgitus, skýring, opis*, tytuł*, popis*,
    zpráva, poznámka, közlemény, leírás, detalii, açıklama, описание, назначение, опис, деталі, призначення, основание,
    περιγραφή, αιτιολογία, keterangan, nội dung, diễn giải, תיאור, פרטים, البيان, الوصف, รายการ, 摘要, 内容, 內容, 备注, 備註,
    说明, 商品, メモ, 적요, 내용`),
  reference:
    whole(`reference, payment reference, transaction, transaktion, transactions, lançamento, operation, opération,
    operazione, referenz, referencia, item`),
  notDescription:
    anywhere(`account name, account holder, cardholder*, card member, *inhaber*, category, bank, bankname, file,
    user, auftragskonto, id, iban, code`),
  id: whole(`id, fitid, transaction id, transactionid, trans id, txn id, unique id, transferwise id, id pohybu, identificador,
    transaktions id, transaktionscode`),
  account: whole(`account, account name, account number, auftragskonto, iban bban, iban auftragskonto, rekening`),
  trade: anywhere(`isin, ticker, cusip, wkn, symbol, shares, security`),
  tradeSize: anywhere(`quantity, qty, shares, units, price, stück*, anzahl, aantal, antal, quantité`),
};

export const PENDING = anywhere(`pending, authorised, authorized, authorisation, authorization, reserved, processing,
  vorgemerkt*, offen, ausstehend*, en attente, en cours, à venir, pendiente*, pendente*, in attesa, non contabilizzato,
  in behandeling, reserverat, reservert, reserveret, reservation, prel, preliminär*, venter, afventer, varaus, blokada,
  oczekując*, в обработке, hold, 未确认`);
export const NOT_CARRIED_OUT = whole(`declined, failed, cancelled, canceled, reverted, rejected, denied, void, voided,
  abgelehnt, storniert, annulé, refusé, rechazad*, cancelad*, geweigerd, отклонен*, 交易关闭`);
export const STATUS = anywhere(`status, state, statut, état, estado, stato, info, stav, статус, 状态`);

export const TOTAL =
  anywhere(`total*, subtotal*, sum, *summe*, gesamt*, totaal, summa, suma, somme, sumas, razem, celkem,
  összesen, yhteensä, i alt, toplam, итого, всего, разом, всього, обороты, σύνολο, 合计, 合計, 总计, 小計, 합계`);
const BALANCE_WORD = '(?:balance|bal|saldo|solde|kontostand|остаток|залишок)';
const BALANCE_QUALIFIERS =
  alternatives(`opening, closing, beginning, ending, starting, initial, final, previous, new, current,
  available, ledger, statement, account, daily, end of day, brought, carried, forward, b f, c f, as of, as at, at, on,
  alter, neuer, vom, am, per, ancien, nouveau, précédent, créditeur, débiteur, au, anterior, inicial, atual, actual, do dia,
  total, disponível, iniziale, finale, contabile, al, początkowe, końcowe, ingående, utgående, входящий, исходящий`).join(
    '|',
  );
/** A whole description that reports a balance. "Balance transfer" does not, and nor does the shop New Balance. */
export const BALANCE_LINE = new RegExp(
  `^(?!new balance$)(?:(?:(?:${BALANCE_QUALIFIERS}) )*${BALANCE_WORD}(?: (?:${BALANCE_QUALIFIERS}))*` +
    '|(?:anfangs|end|schluss|begin|eind|start|slut|tages)saldo|s a l d o|(?:brought|carried) forward|繰越|期初余额|期末余额)$',
);
/** How a card's statement describes paying the card off. */
export const CARD_PAYMENT =
  anywhere(`payment received, thank you, directpay, ach deposit, pagamento recebido, paiement reçu,
  zahlung erhalten`);

const OUT =
  whole(`debit, débito, debet, dr, db, d, dbit, deb, out, outgoing, outflow, withdrawal, expense, purchase, sale,
  charge, fee, s, soll, belastung, ausgabe, ausgang, lastschrift, af, cargo, gasto, saída, dare, addebito, uscita, dépense,
  uttag, obciążenie, borç, дебет, расход, списание, 支出, 出金, 借, 출금`);
const IN = whole(`credit, crédito, kredit, cr, c, k, crdt, cre, in, incoming, inflow, deposit, income, refund, h, haben,
  gutschrift, einnahme, eingang, bij, abono, ingreso, entrada, avere, accredito, entrata, recette, insättning, uznanie,
  alacak, кредит, приход, пополнение, зачисление, 收入, 入金, 贷, 입금`);

export function directionIn(cell: string): Direction | undefined {
  if (cell === '+' || cell === '-') return cell === '+' ? 'in' : 'out';
  if (cell.length > 20 || /\d/.test(cell)) return undefined;
  const words = wordsOf(cell);
  return OUT.test(words) ? 'out' : IN.test(words) ? 'in' : undefined;
}

/** How many cells of a text are known headings with letters beyond ASCII. */
export function countKnownWords(text: string): number {
  const words = text.split(/[,;\t|\n\r]/).flatMap((cell) => wordsOf(cell).split(' '));
  const patterns = [HEADINGS.date, HEADINGS.amount, HEADINGS.out, HEADINGS.in, HEADINGS.balance, HEADINGS.details];
  return words.filter((word) => !/[a-z]/.test(word) && patterns.some((pattern) => pattern.test(word))).length;
}
