export * from './copies.ts';
export * from './files.ts';
