import { INVALID_FILES } from './invalid-files.ts';
import { INVALID_REQUESTS } from './invalid-requests.ts';
import { INVALID_SETUP } from './invalid-setup.ts';
import { INVALID_VALUES } from './invalid-values.ts';

/** Every reason for a refusal, under its code. Programs act on reasons and the names of values, so neither is renamed. */
export const REFUSALS = {
  INVALID: { ...INVALID_VALUES, ...INVALID_FILES, ...INVALID_REQUESTS, ...INVALID_SETUP },
  NOT_FOUND: {
    noRecordWithId: 'there is no {kind} with the id {id}',
    backupGone: 'that backup is no longer there',
    noLedger: 'there is no ledger at {location}',
    noTestingLedger:
      'the testing database holds no ledger yet: make one with "lek --testing sample" or "lek --testing init --currency USD"',
    notATestingServer: 'this is not a server for testing, and a real ledger can never be reset',
    nameNotFound: 'there is no {kind} called "{name}"',
    noSuchRoute: 'there is nothing at this address',
    appNotBuilt: 'the app has not been built yet: run "npm run build"',
    noBackupYet: 'this ledger has no backup yet',
    movementGone: 'transaction {id} no longer has that movement',
    recordNotFound: '{kind} {id} does not exist, or has been deleted',
    noSuchChange: 'History has no change numbered {revision}',
    receiptLacksFile: '"{name}" was imported without its file: import again with --attachments',
    noParticipantForUser: 'there is no participant with the id {id}',
    userRemoved: 'that user has been removed',
  },
  CONFLICT: {
    ledgerExists: 'there is already a ledger at {location}',
    testingLedgerExists: 'the testing database already holds a ledger: reset it first',
    testingLedgerChanged:
      'the testing database changed while you were being asked, so nothing was deleted. Choose Reset again to see what it holds now',
    ledgerClosedElsewhere: 'another window has closed this ledger, so nothing was saved',
    changedMeanwhile: '{record} has been changed in the meantime',
    deletedMeanwhile: '{record} has been deleted in the meantime',
    postNotLatest: '{post} is not the latest, and only the latest can be reopened',
    earlierPostReopened: '{post} cannot come back, because the post before it has been reopened',
    reconcilingDiffers: 'the ticked rows come to {ticked}, but the statement says {stated}',
    previewOutdated: 'the ledger has changed since this preview, and the matches with it. Look them over again',
    userChangedMeanwhile: 'someone else has just changed "{name}"',
  },
  IN_USE: {
    inUse:
      '{record} cannot be deleted, because {use}{canArchive, select, true {. It can be archived instead} other {}}',
    onlyAdmin: '"{name}" is the only admin: make someone else an admin first',
  },
  LOCKED: {
    lockedByPost: '{transaction} is in post {post}, and cannot be changed unless that post is reopened',
    lockedByReconciling: '{transaction} is reconciled in "{account}". Untick it there first',
  },
  UNAUTHORIZED: {
    notSignedIn: 'you are not signed in',
    localTokenNeeded: 'open the address that LEK printed when it last started',
    wrongCredentials: 'the name or the password is wrong',
  },
  FORBIDDEN: {
    wrongHostName: 'this server does not answer to that host name',
    crossSiteRequest: 'requests from other sites are refused',
    serverFilesOutOfReach: "a server's files cannot be reached from here",
    openToNobody: 'this is not open to anyone',
    roleTooLow: 'this needs the {needed} role, and yours is {role}',
  },
  TOO_MANY: {
    tooManySigningIn: 'too many people are signing in: try again soon',
    tooManyWrongPasswords: 'too many wrong passwords: try again in {minutes, plural, one {# minute} other {# minutes}}',
  },
  UNAVAILABLE: {
    ledgerClosed: 'the ledger has been closed',
    noBackupOfUnreadable: 'no backup was made, because the ledger cannot be read',
    restoreFailed:
      "the ledger's file is damaged and must be replaced, but another program has it open: close that, such as LEK's app or server, and restore again",
    unsafeSetting: 'the ledger cannot be kept safely here: {name} is {found}, not {wanted}',
    noLedgerOpen: 'no ledger is open',
    noDeveloperTools: 'this host has no tools for developers',
    comparisonCancelled: 'the comparison was stopped',
    comparisonFailed: 'the comparison stopped: {detail}',
    cancelled: 'this was cancelled, and nothing has changed',
    busy: '{subject} is busy with {with, select, work {other work, and nothing has changed} other {another program}}: try again in a moment',
    diskFull: '{subject} cannot be written, because the disk is full',
    readOnly: '{subject} is read-only',
    damaged: '{subject} is damaged: {detail}',
    diskFailing: '{subject} could not be read or written: the disk may be full or failing',
    noAccess: '{subject} cannot be opened: check the path and its permissions',
    databaseLoginRefused: '{subject} cannot be opened: the server did not accept the user name or password',
    databaseRightsLacking: '{subject} cannot be used: this database user lacks the rights',
    databaseClosed: '{subject} cannot be reached: its database has been closed to connections',
    databaseMissing: '{subject} cannot be opened: the server has no database of that name',
    databaseInsecure: '{subject} cannot be reached securely: check sslmode and the certificate',
    unreachable: '{subject} cannot be reached: check that the database server is running',
    outcomeUnknown: '{why}',
    fileLost: '{why}',
    backupFailed: '{why}',
    serverUnanswering:
      'LEK at {host} cannot be reached{hasDetail, select, true { ({detail})} other {}}. What you typed is kept: try again when it is back',
    serverDatabaseDown: 'the server cannot reach its database just now: try again in a moment',
  },
} as const;
