import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import helmet from '@fastify/helmet';
import fastifyStatic from '@fastify/static';
import { builtFile, CONTENT_POLICY } from '@lek/host/built-files';
import { refusal } from '@lek/domain';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { readBodies } from './bodies.ts';
import { Discretion } from './discretion.ts';
import { sendError, unknownRoute } from './errors.ts';

export interface RunningServer {
  readonly url: string;
  close(): Promise<void>;
}

export interface Reach {
  isOurHost(hostname: string): boolean;
  /** Where our own page comes from, if a proxy hides that. */
  readonly publicOrigin?: string;
}

/** Refuses a request that a page from elsewhere made the browser send, or that came by a name that is not ours. */
function checkSource(request: FastifyRequest, { isOurHost, publicOrigin }: Reach): void {
  const own = URL.parse(`${request.protocol}://${request.host}`);
  if (!own || !isOurHost(own.hostname)) throw refusal('wrongHostName');
  const { origin } = request.headers;
  if (origin !== undefined && origin !== own.origin && origin !== publicOrigin) {
    throw refusal('crossSiteRequest');
  }
}

/** What both HTTP hosts do for every request. */
export async function guard(app: FastifyInstance, reach: Reach, discretion = new Discretion()): Promise<void> {
  await app.register(helmet, { contentSecurityPolicy: { useDefaults: false, directives: CONTENT_POLICY } });
  app.addHook('onRequest', async (request, reply) => {
    reply.header('cache-control', 'no-store');
    checkSource(request, reach);
  });
  app.setErrorHandler((error, request, reply) => sendError(error, request, reply, discretion));
  app.setNotFoundHandler(unknownRoute);
  readBodies(app);
}

/** Serves the renderer, and tells it which kind of host it has. */
export async function servePage(app: FastifyInstance, kind: 'app' | 'server'): Promise<void> {
  const root = builtFile('renderer');
  app.get('/', { prefixTrailingSlash: 'slash' }, async (_request, reply) => {
    const page = readFileSync(join(root, 'index.html'), 'utf8');
    return reply.type('text/html; charset=utf-8').send(page.replace('data-host="app"', `data-host="${kind}"`));
  });
  // An asset's name holds a hash of its content.
  await app.register(fastifyStatic, { root: join(root, 'assets'), prefix: '/assets/', immutable: true, maxAge: '1y' });
}
