import { ORMS, type Orm } from '@lek/contract/orms';
import type { Dialect } from '@lek/database';

export interface Backend {
  readonly orm: Orm;
  readonly database: Dialect;
}

export const ALL_BACKENDS: readonly Backend[] = ORMS.flatMap((orm) => [
  { orm, database: 'sqlite' },
  { orm, database: 'postgres' },
]);

function named(name: string): Backend {
  const backend = ALL_BACKENDS.find(({ orm, database }) => `${orm}:${database}` === name.trim());
  if (!backend) throw new Error(`LEK_TEST_BACKENDS: "${name}" is not a pair such as typeorm:sqlite`);
  return backend;
}

const chosen = process.env.LEK_TEST_BACKENDS;

/** The six pairs, or those named in `LEK_TEST_BACKENDS=typeorm:sqlite,prisma:postgres`. */
export const backends: readonly Backend[] = chosen ? chosen.split(',').map(named) : ALL_BACKENDS;
