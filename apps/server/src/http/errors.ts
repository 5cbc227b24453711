import { factsOf } from '@lek/host/log';
import { refusalFrom, refusals } from '@lek/contract';
import { refusal } from '@lek/domain';
import type { FastifyBaseLogger, FastifyReply, FastifyRequest } from 'fastify';
import { pino, type DestinationStream } from 'pino';
import type { Discretion } from './discretion.ts';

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
  const refused = refusalFrom(error);
  if (refused) {
    const { code, message, details: data } = refused;
    return { defined: true, code, status: refusals[code].status, message, data };
  }
  const status = statusOf(error);
  if (status >= 500 || !(error instanceof Error)) {
    return { defined: false, code: 'INTERNAL_SERVER_ERROR', status: 500, message: 'Internal server error' };
  }
  const { message, details: data } =
    status === 413
      ? refusal('requestTooLarge', { max: request.routeOptions.bodyLimit })
      : refusal('badRequest', { detail: error.message });
  return { defined: false, code: status === 404 ? 'NOT_FOUND' : 'INVALID', status, message, data };
}

/** Answers for whatever fails before a procedure is reached, with no stack and no detail of the server. */
export function sendError(error: unknown, request: FastifyRequest, reply: FastifyReply, discretion: Discretion): void {
  const body = bodyOf(discretion.error(error), request);
  if (body.status >= 500) logUnexpected(request.log, error);
  // The RPC protocol wraps each body.
  void reply.status(body.status).send(request.url.includes('/rpc/') ? { json: body } : body);
}

export function nothingHere(): never {
  throw refusal('noSuchRoute');
}

export function unknownRoute(request: FastifyRequest): never {
  if (!request.url.includes('/rpc/')) nothingHere();
  throw refusal('unknownProcedure');
}

/** Without the error's message, in which a database or an ORM may quote amounts. */
export function logUnexpected(log: FastifyBaseLogger, error: unknown): void {
  const refused = refusalFrom(error);
  if (refused?.code === 'UNAVAILABLE') log.warn(refused.message);
  if (refused || !(error instanceof Error) || error.name === 'AbortError') return;
  log.error(factsOf(error), 'unexpected error');
}

/** For work that no request asked for, such as the daily backup. */
export function failureLog(destination: DestinationStream): (what: string, error: unknown) => void {
  const log = pino(destination);
  return (what, error) => {
    // An outage names a place and a cause, and no amount.
    const refused = refusalFrom(error);
    log.error({ ...factsOf(error), ...(refused?.code === 'UNAVAILABLE' && { cause: refused.message }) }, what);
  };
}
