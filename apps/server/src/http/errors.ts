import { refusalFrom, refusals } from '@lek/contract';
import { Refusal } from '@lek/domain';
import type { FastifyReply, FastifyRequest } from 'fastify';

/** The shape of every error that the API gives, which is also oRPC's. */
interface ErrorBody {
  readonly defined: boolean;
  readonly code: string;
  readonly status: number;
  readonly message: string;
  readonly data?: object;
}

function statusOf(error: unknown): number {
  return error instanceof Error && 'statusCode' in error && typeof error.statusCode === 'number'
    ? error.statusCode
    : 500;
}

function bodyOf(error: unknown, request: FastifyRequest): ErrorBody {
  const refusal = refusalFrom(error);
  if (refusal) {
    const { code, message, details: data } = refusal;
    return { defined: true, code, status: refusals[code].status, message, data };
  }
  const status = statusOf(error);
  if (status >= 500 || !(error instanceof Error)) {
    return { defined: false, code: 'INTERNAL_SERVER_ERROR', status: 500, message: 'Internal server error' };
  }
  const limit = request.routeOptions.bodyLimit.toLocaleString('en');
  const message = status === 413 ? `this request is larger than the ${limit} bytes that it may be` : error.message;
  return { defined: false, code: status === 404 ? 'NOT_FOUND' : 'INVALID', status, message };
}

/** Answers for whatever fails before a procedure is reached, with no stack and no detail of the server. */
export function sendError(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const body = bodyOf(error, request);
  if (body.status === 500) request.log.error({ err: error }, 'unexpected error');
  // The RPC protocol wraps each body.
  void reply.status(body.status).send(request.url.includes('/rpc/') ? { json: body } : body);
}

export function nothingHere(): never {
  throw new Refusal('NOT_FOUND', 'there is nothing at this address');
}
