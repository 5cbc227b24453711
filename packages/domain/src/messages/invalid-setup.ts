/** Why a location, a backup, a server's settings or a command's options are refused. */
export const INVALID_SETUP = {
  noFolder: 'there is no folder at {folder}',
  fileInTheWay: '{path} is already there and is not a backup, so it has been left as it is',
  backupWorkedIn: '{path} has been worked in as a ledger, so LEK leaves it',
  isBackup:
    '{path} is a backup, which can be read but not changed. To work in a copy of it: lek --db NEW.lek restore "{path}"',
  noBackupAtPath: 'there is no backup at {path}',
  notABackupOrDamaged: '{path} is not a LEK backup, or is damaged past reading',
  notABackup: '{path} is not a LEK backup',
  notAFile: '{path} is not a file',
  notALekServer: '{host} does not answer as a LEK server would',
  notALedger: '{location} is not a LEK ledger, and has been left as it is',
  ledgerTooNew:
    '{location} was written by a newer LEK (format {format}, and this one reads up to {latest}): update LEK to open it',
  addressUnusable:
    '{location} is not a usable address: write postgres://user:password@host:port/database, with any / ? # or % in the password percent-encoded',
  ledgerInAnotherSchema:
    '{location} names the schema "{schema}", which has no ledger, but there is one in "{elsewhere}", where an earlier LEK put it whatever schema was named. To open that one, take the schema out of the address. To start a second ledger in "{schema}", add &options=-csearch_path="{schema}" to the address while you create it',
  severalSchemas: '{location} names more than one schema',
  schemaUnusable:
    '{location} names a schema that LEK cannot use: give one name of up to {max} letters, digits, _ and -, not beginning with pg_',
  documentTakesNoDates: 'a ledger document is the whole ledger, so it takes no dates',
  fromAfterTo: '--from {from} is after --to {to}',
  accountOptionNeeded: "this is a bank's statement. Say which account it belongs to with --account NAME",
  pipeTooLarge: 'more than {megabytes} MB came through the pipe: give a file instead',
  noFile: 'there is no file at {path}',
  pathIsFolder: '{path} is a folder, not a file',
  notAWholeNumberFrom: 'It must be a whole number from {least} up',
  notOneOf: '"{word}" is not one of {choices}',
  addressForFile:
    '"{location}" looks like a database\'s address, and a file is wanted here. An address goes after --db. For a file of that name, put ./ in front',
  noPassword: 'no password was given',
  passwordsDiffer: 'the two passwords differ',
  noTerminalForPassword: 'there is no terminal to ask for the password on: pipe it in, with --password-stdin',
  badCertificate: 'the certificate and key are not a matching pair of PEM files ({detail})',
  badProxyAddress: 'the proxy\'s address must be like https://ledger.example.org, and "{text}" is not',
  servingInTheClear:
    'serving on {host} would send passwords in the clear: give --tls-cert and --tls-key, or --behind-proxy if a proxy in front holds the certificate',
  testingLedgerLinked:
    '{path} is linked to another file, which may be a real ledger, so it is not used for testing: remove the link',
  noTestingAdminYet: 'nobody could sign in yet: first add an admin, with "lek --testing user add NAME --role admin"',
  noAdminYet: 'nobody could sign in yet: first add an admin, with "lek user add NAME --role admin"',
  bodyNotJson: 'the body of this request is not valid JSON',
  bodyTooDeep: 'the body of this request is nested more than {max} deep',
  bodyNotAForm: 'the body of this request is not a valid form',
  unknownProcedure: 'this app and its server are different versions of LEK: update the older one',
  folderNotAbsolute: 'give the full path of a folder',
  folderUnwritable: 'LEK cannot write to {folder}: check the path and its permissions',
  notAServerAddress: 'this is not an address such as https://ledger.example.org',
  serverAddressInsecure: 'an address that starts with http:// would send your password in the clear: use https://',
  unknownOperation: 'there is no operation "{name}". They are {operations}',
  operationNeedsPostgres: '"{name}" needs PostgreSQL, because SQLite takes one caller at a time',
  comparisonSizeOutOfRange: 'a comparison takes from {min} to {max, number} transactions',
  notAPostgresAddress: '"{location}" is not a postgres:// address',
  resultsDiffer: '{title}: the results of {odd} differ from those of {first}',
  sampleTooLarge: 'a sample may have at most {max} transactions',
  sampleNeedsNewLedger: 'the sample family needs a new ledger, and this one already has people in it',
  sampleCurrencyMismatch: 'the sample family keeps its books in {sample}, but this ledger is in {ledger}',
  locationUnusable: '"{location}" is neither the path of a file nor a postgres:// address',
  addressMalformed:
    '"{location}" is neither the path of a file nor a postgres:// address. Write postgres://user:password@host:port/database. {fileExists, select, true {There is a file of that very name, which an earlier LEK may have made: to open it, put ./ in front} other {For a file of that name, put ./ in front}}',
  failedCheck: '{subject} did not pass the check: {problem}{more, plural, =0 {} other { (and {more} more)}}',
  backupDamaged: 'the backup {path} is damaged, so nothing has been changed: try an earlier one',
  versionsTooFarApart:
    'this app and the server at {host} are too far apart in version to work together: update {older, select, app {this app} other {the server}}',
  attachmentsUnwritable: 'the attachments cannot be written to {path} ({detail})',
  attachmentUnreadable: '{path} cannot be read ({detail})',
  checkFoundProblems:
    'the check found {count, plural, one {# problem} other {# problems}}. {rebuilt, select, true {} other {"lek check --rebuild" mends kept totals and the search index. }}Anything else needs a backup.',
  confirmationNeeded:
    '{count, plural, one {# occurrence} other {# occurrences}} fall due by {through}. If that is right, add --yes to record them all',
  nothingRecorded: '{failures}',
  unknownAccount:
    'the ledger has no account called "{name}". {count, plural, =0 {Add one in the app first} other {Its accounts are {accounts}}}',
  optionOnlyForStatements:
    "this is {file, select, splitwise {a Splitwise export} other {a ledger document}}, and {option} is only for a bank's statement",
  requestTooLarge: 'this request is larger than the {max, number} bytes that it may be',
  badRequest: '{detail}',
} as const;
