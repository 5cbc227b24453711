export * from '@lek/service/imports';
