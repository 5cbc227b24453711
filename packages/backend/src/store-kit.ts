// What it takes to write a store outside the three ORMs' packages.
export {
  configureSqlite,
  describeLocation,
  dialectOf,
  explainingOutages,
  FORMAT_VERSION,
  isBookkeeping,
  poolConfig,
  withoutSchema,
  type Dialect,
  type StoreOptions,
} from '@lek/database';
export * from '@lek/service/store';
export { connectWith, type Connect } from './open-store.ts';
export { ORMS, type Orm } from './orms.ts';
