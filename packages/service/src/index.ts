export { checkAccess, OWNER, type Caller } from './access.ts';
export * from './ledger.ts';
export { ledgerRouter, type CallContext } from './router.ts';
export { keepRecording } from './recurring/keep-recording.ts';
