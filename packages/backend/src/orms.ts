export { ORMS, type Orm } from '@lek/contract/orms';
