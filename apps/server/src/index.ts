export * from './local/serve-locally.ts';
