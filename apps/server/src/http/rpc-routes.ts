import { procedures, type ListedProcedure } from '@lek/contract';
import type { FastifyInstance, FastifyRequest, RouteHandlerMethod } from 'fastify';
import { MAX_BODY_BYTES } from './bodies.ts';

/** A route for each procedure of the contract, so that each has its own limit on the size of a request. */
export function routeProcedures(
  app: FastifyInstance,
  prefix: string,
  handler: RouteHandlerMethod,
  beforeBody?: (request: FastifyRequest, procedure: ListedProcedure) => void,
): void {
  for (const procedure of procedures()) {
    const { path, maxBodyBytes = MAX_BODY_BYTES } = procedure;
    const onRequest = async (request: FastifyRequest): Promise<void> => beforeBody?.(request, procedure);
    app.post([prefix, ...path].join('/'), { bodyLimit: maxBodyBytes, onRequest }, handler);
  }
}
