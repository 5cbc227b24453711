/** Why a line of a file was skipped, and what was inferred and is worth a look. */
export const IMPORT_NOTES = {
  pendingRow: 'pending',
  informationRow: 'for information only',
  declinedRow: 'not carried out',
  titleRow: 'title',
  repeatedHeaderRow: 'repeated header',
  totalRow: 'total',
  balanceRow: 'balance',
  noAmountRow: 'no amount',
  otherTableRow: 'in another table',
  notATransactionRow: 'not a transaction',
  sheetNotRead: 'Only the sheet "{read}" was read. To import "{other}" too, save it as a file of its own.',
  encodingGuessed:
    'The file does not name its encoding, and was read as {encoding}. If letters look wrong, choose another.',
  signsTurned: 'This file writes spending as positive, as cards often do, so its signs were turned round.',
  allPositive: 'Every amount is positive, so all were read as money in. If they are spending, swap money in and out.',
  noClosingBalances: 'The file has no row of closing balances, so it could not be checked for missing rows.',
  closingDiffers:
    'The entries of the statement on line {line} lead to {reached}, but it closes at {closing}. Some may be missing.',
  foreignCurrency:
    "Line {line} names the currency {named}. Its amount was taken to be in {taken}, like the statement's.",
  signsFromTypes: 'No amount has a sign, so money in and out was told from the type of each transaction.',
  severalAccounts:
    'Column {column} names {count} accounts. If they are yours, mark it as the account column to import each on its own.',
  feesIncluded:
    'The fees in column {column} were taken to be part of the amounts. If they are extra, mark it as the fee column.',
  moneyOutGuessed: 'No heading says which column is money out, so the first of the two was taken. Check the signs.',
  amountColumnGuessed:
    'Several columns hold figures and no heading names the amount, so column {column} was taken. Check it.',
  balanceDoesNotFollow:
    'The balance on line {line}{more, plural, =0 {} other { and {more} more}} does not follow from the amounts. Rows may be missing from the file, or out of order.',
  rowsWithoutAmount:
    'Line {line}{more, plural, =0 {} other { and {more} more}} had a date but no amount, and could not be imported.',
  swapRemembered: "Money in and out were swapped, as for this account's last statement.",
} as const;
