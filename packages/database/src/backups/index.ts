export * from './copies.ts';
export * from './facts.ts';
export * from './files.ts';
export * from './replace.ts';
