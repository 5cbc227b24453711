export const WINDOWS = {
  'windows.openNew': 'Open in a new window',
  'windows.ledgerClosed': 'Another window has closed this ledger',
  'windows.typingStranded': 'What you typed here cannot be saved now. Note what you need of it.',
  'windows.discardAndFollow': 'Discard it and follow',
  'windows.testingReset': 'The testing database has been reset',
} as const;
