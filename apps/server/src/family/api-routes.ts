import { checkAccess, ledgerRouter, type CallContext } from '@lek/service';
import { API_PATH, refusalFrom, RPC_PATH, toRpcError } from '@lek/contract';
import { OpenAPIHandler } from '@orpc/openapi/fastify';
import { RPCHandler } from '@orpc/server/fastify';
import type { StandardHandleResult, StandardHandlerOptions } from '@orpc/server/standard';
import type { FastifyInstance, RouteHandlerMethod } from 'fastify';
import type { Discretion } from '../http/discretion.ts';
import { logUnexpected, nothingHere } from '../http/errors.ts';
import { routeProcedures } from '../http/rpc-routes.ts';
import type { EventStreams } from './event-streams.ts';
import { SHARED_READS, sharedReads } from './shared-reads.ts';
import { visitorOf } from './sign-in-routes.ts';

interface Context extends CallContext {
  readonly token: string;
}

function isStream(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.asyncIterator in value;
}

/** A stream fails after its call has returned, where no handler of the call's errors can see it. */
async function* failingBy(fail: (error: unknown) => never, stream: AsyncIterable<unknown>): AsyncGenerator {
  try {
    yield* stream;
  } catch (error) {
    fail(error);
  }
}

/** A form shows a message beside its field. A script has no field, so the message names it. */
function namingTheField(error: unknown): unknown {
  const refusal = refusalFrom(error);
  const place = refusal?.details.path?.join('.');
  return refusal && place ? toRpcError(refusal.within('at', { place })) : error;
}

/** The one router, twice: in oRPC's own protocol for the app, and as plain JSON for scripts. */
export function serveApi(
  app: FastifyInstance,
  served: Omit<CallContext, 'caller'>,
  streams: EventStreams,
  discretion: Discretion,
): void {
  const fail = (error: unknown): never => {
    logUnexpected(app.log, error);
    throw discretion.error(error, true);
  };
  const share = sharedReads<StandardHandleResult>();
  const options: StandardHandlerOptions<Context> = {
    rootInterceptors: [
      async ({ next, request: { url, body } }) => {
        if (!SHARED_READS.some((name) => url.pathname.endsWith(`/${name}`))) return next();
        const input = await body();
        return input instanceof FormData ? next() : share(`${url.pathname} ${JSON.stringify(input)}`, () => next());
      },
    ],
    clientInterceptors: [
      // Outermost, so that every answer and every failure passes it.
      async ({ next, path }) => {
        const answer: unknown = await next().catch(fail);
        if (isStream(answer)) return failingBy(fail, answer);
        return path[0] === 'backups' ? discretion.report(answer) : answer;
      },
      async ({ next, ...call }) => {
        if (call.path.join('.') !== 'history.watch') return next();
        const ending = new AbortController();
        call.signal?.addEventListener('abort', () => ending.abort());
        const events: unknown = await next({ ...call, signal: ending.signal });
        return isStream(events) ? streams.follow(events, call.context.token, ending) : events;
      },
    ],
  };
  const handlers = [
    { prefix: `${RPC_PATH}/ledger`, handler: new RPCHandler<Context>(ledgerRouter, options) },
    {
      prefix: API_PATH,
      handler: new OpenAPIHandler<Context>(ledgerRouter, {
        ...options,
        interceptors: [({ next }) => next().catch((error: unknown) => Promise.reject(namingTheField(error)))],
      }),
    },
  ] as const;

  for (const { prefix, handler } of handlers) {
    const call: RouteHandlerMethod = async (request, reply) => {
      const { user, token } = visitorOf(request);
      if (request.body === undefined) request.body = {};
      const { matched } = await handler.handle(request, reply, { prefix, context: { ...served, caller: user, token } });
      return matched ? reply : nothingHere();
    };
    // The router asks this too. Asking first saves reading an upload that would then be refused.
    routeProcedures(app, prefix, call, (request, { role }) => checkAccess(visitorOf(request).user, role));
  }
}
