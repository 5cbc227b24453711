export * from './backends.ts';
export * from './scratch-location.ts';
