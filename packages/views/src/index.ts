export { mountApp } from './app/mount.tsx';
export type { Connection } from './app/connection.ts';
