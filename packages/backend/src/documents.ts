export * from '@lek/service/document';
