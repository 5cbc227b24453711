import { randomBytes, timingSafeEqual } from 'node:crypto';
import { appRouter, type AppHost } from '@lek/host';
import { readSettings, saveSettings } from '@lek/host/settings';
import { isLoopback, RPC_PATH } from '@lek/contract';
import { refusal } from '@lek/domain';
import { RPCHandler } from '@orpc/server/fastify';
import Fastify, { type RouteHandlerMethod } from 'fastify';
import { MAX_BODY_BYTES } from '../http/bodies.ts';
import { nothingHere } from '../http/errors.ts';
import { routeProcedures } from '../http/rpc-routes.ts';
import { guard, servePage, type RunningServer } from '../http/web-app.ts';

function startsWithSecret(text: string, secret: string): boolean {
  const start = Buffer.from(text).subarray(0, secret.length);
  return start.length === secret.length && timingSafeEqual(start, Buffer.from(secret));
}

/**
 * The app for one person's browser, where Electron cannot run. Its token is the first part of every path, and not a
 * cookie, because a browser would send a cookie to every other port on this machine too.
 */
export async function serveLocally(host: AppHost): Promise<RunningServer> {
  const base = `/${randomBytes(24).toString('base64url')}` as const;
  const app = Fastify({ bodyLimit: MAX_BODY_BYTES, forceCloseConnections: true });
  await guard(app, { isOurHost: isLoopback });
  app.addHook('onRequest', async (request) => {
    if (startsWithSecret(request.url, base)) return;
    throw refusal('localTokenNeeded');
  });

  const rpc = new RPCHandler(appRouter(host));
  const call: RouteHandlerMethod = async (request, reply) => {
    const { matched } = await rpc.handle(request, reply, { prefix: `${base}${RPC_PATH}` });
    return matched ? reply : nothingHere();
  };
  app.get(base, (_request, reply) => reply.redirect(`${base}/`));
  await app.register(
    async (inside) => {
      await servePage(inside, 'app');
      inside.post(`${RPC_PATH}/host/*`, call);
      routeProcedures(inside, `${RPC_PATH}/ledger`, call);
    },
    { prefix: base },
  );

  const listen = (port?: number): Promise<string> => app.listen({ host: '127.0.0.1', port: port ?? 0 });
  const origin = await listen(readSettings(host.places).browserPort).catch(() => listen());
  saveSettings(host.places, { browserPort: Number(new URL(origin).port) });
  return { url: `${origin}${base}/`, close: () => app.close() };
}
