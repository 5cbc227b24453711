export * from './open-store.ts';
export * from './orms.ts';
export * from './open-ledger.ts';
export { withAutomaticRecording } from './automatic-recording.ts';
