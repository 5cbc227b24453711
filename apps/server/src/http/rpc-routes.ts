import { procedures } from '@lek/contract';
import type { FastifyInstance, RouteHandlerMethod } from 'fastify';
import { MAX_BODY_BYTES } from './bodies.ts';

/** A route for each procedure of the contract, so that each has its own limit on the size of a request. */
export function routeProcedures(app: FastifyInstance, prefix: string, handler: RouteHandlerMethod): void {
  for (const { path, maxBodyBytes = MAX_BODY_BYTES } of procedures()) {
    app.post([prefix, ...path].join('/'), { bodyLimit: maxBodyBytes }, handler);
  }
}
