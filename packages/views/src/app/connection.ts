export type { Connection } from '@lek/presenters';
