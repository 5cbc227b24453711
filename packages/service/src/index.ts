export { checkAccess, OWNER, type Caller } from './access.ts';
export * from './use-cases.ts';
export { ledgerRouter, type CallContext } from './router.ts';
export { keepRecording } from './recurring/keep-recording.ts';
