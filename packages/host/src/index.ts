export * from './app-host.ts';
export * from './app-router.ts';
export * from './exit.ts';
export type { Lab } from './lab-router.ts';
