export * from './app-host.ts';
export * from './app-router.ts';
