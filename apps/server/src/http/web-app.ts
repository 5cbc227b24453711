import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import helmet from '@fastify/helmet';
import fastifyStatic from '@fastify/static';
import { builtFile, CONTENT_POLICY } from '@lek/backend/built-files';
import { Refusal } from '@lek/domain';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { readBodies } from './bodies.ts';
import { nothingHere, sendError } from './errors.ts';

/** Refuses a request that a page from elsewhere made the browser send, or that came by a name that is not ours. */
function checkSource(request: FastifyRequest, isOurHost: (hostname: string) => boolean): void {
  if (!isOurHost(request.hostname.toLowerCase())) {
    throw new Refusal('FORBIDDEN', 'this server does not answer to that host name');
  }
  const { origin } = request.headers;
  if (origin !== undefined && URL.parse(origin)?.host !== URL.parse(`${request.protocol}://${request.host}`)?.host) {
    throw new Refusal('FORBIDDEN', 'requests from other sites are refused');
  }
}

/** What both HTTP hosts do for every request. */
export async function guard(app: FastifyInstance, isOurHost: (hostname: string) => boolean): Promise<void> {
  await app.register(helmet, { contentSecurityPolicy: { useDefaults: false, directives: CONTENT_POLICY } });
  app.addHook('onRequest', async (request, reply) => {
    reply.header('cache-control', 'no-store');
    checkSource(request, isOurHost);
  });
  app.setErrorHandler(sendError);
  app.setNotFoundHandler(nothingHere);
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
