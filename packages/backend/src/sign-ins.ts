export * from '@lek/service/sign-ins';
export { newQueue } from './queue.ts';
