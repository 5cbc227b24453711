export * from '@lek/service/exports';
