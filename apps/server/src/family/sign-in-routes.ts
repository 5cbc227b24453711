import cookie from '@fastify/cookie';
import type { Ledger } from '@lek/service';
import { newQueue, refusal, Refusal, refusalOfIssue } from '@lek/domain';
import { SIGN_IN_LIFETIME_MS, signIn, signOut } from '@lek/service/sign-ins';
import { API_PATH, credentials, type Credentials, type SignedIn, type User } from '@lek/contract';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { notSignedIn, type TokenCheck } from './token-check.ts';

export const MAX_SIGN_IN_BYTES = 16 * 1024;
export const MAX_WAITING_SIGN_INS = 250;

export interface Visitor {
  readonly user: User;
  readonly token: string;
}

declare module 'fastify' {
  interface FastifyContextConfig {
    /** A route that does not say this is closed to anyone who has not signed in. */
    forStrangers?: boolean;
  }
  interface FastifyRequest {
    visitor: Visitor | null;
  }
}

export function visitorOf(request: FastifyRequest): Visitor {
  if (!request.visitor) throw notSignedIn();
  return request.visitor;
}

interface Options {
  readonly ledger: Ledger;
  readonly check: TokenCheck;
  /** Whether browsers reach the server by TLS. */
  readonly secure: boolean;
}

/** Closes every route to strangers, before any body is read, and adds the ways in and out. */
export async function requireSignIn(app: FastifyInstance, { ledger, check, secure }: Options): Promise<void> {
  const cookieName = secure ? '__Host-lek' : 'lek';
  const cookieRules = { httpOnly: true, sameSite: 'strict', secure, path: '/' } as const;
  await app.register(cookie, { hook: false });
  app.decorateRequest('visitor', null);

  app.addHook('onRequest', async (request) => {
    if (request.routeOptions.config.forStrangers) return;
    const { authorization = '', cookie: cookies = '' } = request.headers;
    const token = /^Bearer +(\S+)$/i.exec(authorization)?.[1] ?? app.parseCookie(cookies)[cookieName];
    if (!token) throw notSignedIn();
    request.visitor = { token, user: await check(token) };
  });

  // One at a time: guesses sent together cannot outrun their count, and hashing cannot take every core.
  const inTurn = newQueue();
  let waiting = 0;
  // Or each of those who are waiting would wait out the same outage in turn.
  let outage: { readonly atMs: number; readonly error: unknown } | undefined;

  async function signInInTurn(given: Credentials, address: string): Promise<SignedIn> {
    const arrivedAtMs = performance.now();
    return inTurn(async () => {
      if (outage && outage.atMs > arrivedAtMs) throw outage.error;
      try {
        return await signIn(ledger, given, address);
      } catch (error) {
        if (error instanceof Refusal && error.code === 'UNAVAILABLE') outage = { atMs: performance.now(), error };
        throw error;
      }
    });
  }

  app.post(
    `${API_PATH}/sign-in`,
    { config: { forStrangers: true }, bodyLimit: MAX_SIGN_IN_BYTES },
    async (request, reply) => {
      const { data, error } = credentials.safeParse(request.body);
      if (!data) throw refusalOfIssue(error.issues[0] ?? error);
      if (waiting >= MAX_WAITING_SIGN_INS) throw refusal('tooManySigningIn');
      waiting++;
      const { ip } = request;
      const signedIn = await signInInTurn(data, ip).finally(() => waiting--);
      request.visitor = signedIn;
      // An age and not a date, which a browser would read by its own clock.
      const maxAge = SIGN_IN_LIFETIME_MS / 1000;
      reply.header('set-cookie', app.serializeCookie(cookieName, signedIn.token, { ...cookieRules, maxAge }));
      return signedIn;
    },
  );

  app.post(`${API_PATH}/sign-out`, async (request, reply) => {
    await signOut(ledger, visitorOf(request).token);
    reply.header('set-cookie', app.serializeCookie(cookieName, '', { ...cookieRules, maxAge: 0 }));
    return {};
  });
}
