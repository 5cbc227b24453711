export * from './app-host.ts';
export * from './app-router.ts';
export type { Lab } from './lab-router.ts';
