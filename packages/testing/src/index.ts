export * from './backends.ts';
export * from './run-sql.ts';
export * from './scratch-location.ts';
export * from './receipts.ts';
export * from './test-family.ts';
export * from './command.ts';
export * from './other-programs.ts';
export * from './faulty-line.ts';
