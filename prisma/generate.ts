// Builds the Prisma clients. A client is tied to one provider, so the PostgreSQL one comes from a copy of the schema.
import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';

const schema = join(import.meta.dirname, 'schema.prisma');
const generated = join(import.meta.dirname, '../packages/store-prisma/generated');
const postgresSchema = join(generated, 'postgres.prisma');

mkdirSync(generated, { recursive: true });
writeFileSync(
  postgresSchema,
  readFileSync(schema, 'utf8')
    .replace(/provider\s*= "sqlite"/, 'provider = "postgresql"')
    .replace(/output\s*= ".*"/, 'output = "./postgres"'),
);

const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js');
// Generating does not use the schema engine, but the command downloads one unless it is pointed at a file.
const env = { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
await Promise.all(
  [schema, postgresSchema].map((path) =>
    promisify(execFile)(process.execPath, [prisma, 'generate', '--schema', path, '--no-hints'], { env }),
  ),
);
