import lab from '../../package.json' with { type: 'json' };
import mikroOrm from '../../../store-mikro-orm/package.json' with { type: 'json' };
import prisma from '../../../store-prisma/package.json' with { type: 'json' };
import typeorm from '../../../store-typeorm/package.json' with { type: 'json' };

/** Every dependency is pinned, so these are the versions that run, in a bundle too. */
export const VERSIONS = {
  Prisma: prisma.dependencies['@prisma/client'],
  TypeORM: typeorm.dependencies.typeorm,
  MikroORM: mikroOrm.dependencies['@mikro-orm/core'],
  'better-sqlite3': lab.dependencies['better-sqlite3'],
  pg: lab.dependencies.pg,
};
