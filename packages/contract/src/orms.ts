export const ORMS = ['prisma', 'typeorm', 'mikro-orm'] as const;
export type Orm = (typeof ORMS)[number];
