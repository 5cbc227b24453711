export * from './open-store.ts';
export * from './orms.ts';
