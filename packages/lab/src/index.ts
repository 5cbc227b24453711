export * from './sample/sample.ts';
