import type { OpenLedger } from '@lek/backend';
import { API_PATH, API_VERSION, type TestingDatabase } from '@lek/contract';
import { refusal } from '@lek/domain';
import Fastify, { LogController, type FastifyInstance } from 'fastify';
import { pino, type DestinationStream } from 'pino';
import { MAX_BODY_BYTES } from '../http/bodies.ts';
import { Discretion } from '../http/discretion.ts';
import { guard, servePage, type RunningServer } from '../http/web-app.ts';
import { serveApi } from './api-routes.ts';
import { EventStreams } from './event-streams.ts';
import { reachOf, type Exposure } from './exposure.ts';
import { requireSignIn } from './sign-in-routes.ts';
import { tokenCheck } from './token-check.ts';

/** For a whole request to arrive, which may be a large file from a slow phone. */
export const MAX_REQUEST_MS = 10 * 60_000;
export const MAX_SHUTDOWN_MS = 25_000;

export interface ServeOptions extends Exposure {
  readonly port: number;
  readonly log: DestinationStream;
  /** Given if the ledger is this machine's testing database, which every screen then says, and an admin may reset. */
  readonly testing?: TestingDatabase;
}

const FOR_STRANGERS = { config: { forStrangers: true } };

/** A line holds the route and never the address asked for, a header or a body, so no secret or amount can reach it. */
function logRequests(app: FastifyInstance): void {
  app.addHook('onResponse', async (request, reply) => {
    const route = request.routeOptions.url;
    if (route === '/healthz' && reply.statusCode === 200) return;
    const { method, ip, visitor } = request;
    const ms = Math.round(reply.elapsedTime);
    request.log.info({ method, route, status: reply.statusCode, ms, ip, user: visitor?.user.name }, 'request');
  });
}

function describeServer(app: FastifyInstance, open: OpenLedger, testing: boolean): void {
  // Apart from `/healthz`, because it must answer while the database does not.
  app.get(`${API_PATH}/about`, FOR_STRANGERS, async () => ({ testing }));
  // A server that can read but not save is not well. Callers share one look, so that strangers cannot hold up saves.
  let looking: Promise<void> | undefined;
  app.get('/healthz', FOR_STRANGERS, async () => {
    await (looking ??= open.checkWritable().finally(() => (looking = undefined)));
    return { status: 'ok', apiVersions: [API_VERSION] };
  });
  let description: Promise<string> | undefined;
  app.get(`${API_PATH}/openapi.json`, FOR_STRANGERS, async (_request, reply) => {
    description ??= import('./openapi.ts').then(async ({ describeApi }) => JSON.stringify(await describeApi()));
    return reply.type('application/json').send(await description);
  });
}

async function finishRequests(app: FastifyInstance): Promise<void> {
  // A kept-alive connection would stay open long after its last answer.
  const sweeping = setInterval(() => app.server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => app.server.closeAllConnections(), MAX_SHUTDOWN_MS);
  await app.close();
  clearInterval(sweeping);
  clearTimeout(deadline);
}

/** The family server. It keeps nothing that is not in the database, so any number can serve one ledger. */
export async function serveFamily(open: OpenLedger, options: ServeOptions): Promise<RunningServer> {
  const { host, port, tls, publicUrl, log, testing } = options;
  const reach = reachOf(options);
  if (!(await open.client().users.list()).some(({ role }) => role === 'admin')) {
    throw refusal(testing ? 'noTestingAdminYet' : 'noAdminYet');
  }

  const loggerInstance: FastifyInstance['log'] = pino({}, log);
  const app: FastifyInstance = Fastify({
    loggerInstance,
    logController: new LogController({ disableRequestLogging: true }),
    https: tls ?? null,
    bodyLimit: MAX_BODY_BYTES,
    requestTimeout: MAX_REQUEST_MS,
    forceCloseConnections: false,
    // Only the proxy itself is believed about who is calling, and not what its caller claimed.
    trustProxy: publicUrl !== undefined && ((_address, hop) => hop === 0),
  });
  const { ledger } = open;
  const check = tokenCheck(ledger);
  const streams = new EventStreams(check);
  const discretion = new Discretion(open.location);

  await guard(app, reach, discretion);
  logRequests(app);
  await requireSignIn(app, { ledger, check, secure: tls !== undefined || publicUrl !== undefined });
  describeServer(app, open, testing !== undefined);
  serveApi(app, { ledger, testing }, streams, discretion);
  await app.register(async (page) => {
    page.addHook('onRoute', (route) => void (route.config = { ...route.config, ...FOR_STRANGERS.config }));
    await servePage(page, 'server');
  });

  return {
    url: await app.listen({ host, port }),
    close() {
      streams.close();
      return finishRequests(app);
    },
  };
}
