export * from './bookkeeping.ts';
export * from './database.ts';
export * from './location.ts';
export { FORMAT_VERSION, MIGRATIONS, tableNames } from './migrations.ts';
export * from './outages.ts';
export { withoutSchema } from './postgres/schema-option.ts';
export * from './postgres/settings.ts';
export * from './sqlite/settings.ts';
export * from './statement-text.ts';
