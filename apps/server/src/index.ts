export * from './local/serve-locally.ts';
export * from './family/serve-family.ts';
export { failureLog } from './http/errors.ts';
