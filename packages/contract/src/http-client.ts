import { isRefusal, refusal, Refusal, REFUSAL_CODES } from '@lek/domain';
import { createORPCClient } from '@orpc/client';
import { RPCLink } from '@orpc/client/fetch';
import { z } from 'zod';
import { procedures } from './catalogue.ts';
import type { LedgerClient } from './contract.ts';
import { detailsFrom } from './errors.ts';
import type { HostClient } from './host.ts';
import { signedIn, type Credentials, type SignedIn } from './users.ts';

/** Raised only by a change that would break a caller. A server goes on serving the versions before. */
export const API_VERSION = 1;
export const API_PATH = `/api/v${API_VERSION}` as const;
export const RPC_PATH = `/rpc/v${API_VERSION}` as const;

const RETRY_WAITS_MS = [300, 1000, 2000];
export const MAX_SIGN_IN_WAIT_MS = 60_000;

export type AppClient = { readonly ledger: LedgerClient; readonly host: HostClient };

export interface HttpOptions {
  /** A browser has a cookie instead. */
  readonly token?: () => string | undefined;
  readonly fetch?: (request: Request) => Promise<Response>;
}

export function isLoopback(hostname: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|\[::1\]|::1)$/i.test(hostname);
}

/** No answer came, so the call may or may not have been carried out. */
function unanswered(url: string, cause: unknown): Refusal {
  const detail = cause instanceof Error && cause.cause instanceof Error ? cause.cause.message : undefined;
  return refusal('serverUnanswering', {
    host: new URL(url).host,
    hasDetail: detail !== undefined,
    detail: detail ?? '',
  });
}

/**
 * An abort reaches `fetch` through the request, which Node's and Electron's hold only weakly. Were it collected while
 * its answer is still being read, that connection could never be ended.
 */
const requestOfBody = new WeakMap<ReadableStream, Request>();

async function send(request: Request, { token, fetch = globalThis.fetch }: HttpOptions): Promise<Response> {
  const bearer = token?.();
  if (bearer) request.headers.set('authorization', `Bearer ${bearer}`);
  try {
    const response = await fetch(request);
    if (response.body) requestOfBody.set(response.body, request);
    // A proxy answers for a server that is down, and not in JSON.
    if (response.status >= 502 && !response.headers.get('content-type')?.includes('json')) throw new Error();
    return response;
  } catch (error) {
    throw request.signal.aborted && request.signal.reason?.name !== 'TimeoutError'
      ? error
      : unanswered(request.url, error);
  }
}

/** Calls the app or the family server at `url`. Only the app has a `host`. */
export function httpClient(url: string | URL, options: HttpOptions = {}): AppClient {
  const reads = new Set(
    procedures().flatMap(({ path, role }) => (role === 'viewer' ? ['ledger', ...path].join('.') : [])),
  );
  /** A write is repeated only if it carries a key, since the same key twice stores one record. */
  const isSafeToRepeat = (path: string, input: unknown): boolean =>
    path !== 'ledger.history.watch' && (reads.has(path) || path === 'host.status' || 'key' in Object(input));

  const link = new RPCLink({
    url: new URL(`.${RPC_PATH}`, url),
    fetch: (request) => send(request, options),
    interceptors: [
      async ({ next, path, input }) => {
        for (const waitMs of isSafeToRepeat(path.join('.'), input) ? RETRY_WAITS_MS : []) {
          try {
            return await next();
          } catch (error) {
            if (!isRefusal(error, 'serverUnanswering')) throw error;
          }
          await new Promise((resolve) => setTimeout(resolve, waitMs));
        }
        return next();
      },
    ],
  });
  return createORPCClient(link);
}

const refusalBody = z.object({ code: z.enum(REFUSAL_CODES), message: z.string(), data: z.unknown().optional() });
const health = z.object({ apiVersions: z.array(z.int()) });

/** The routes of a family server that lie outside the contract. */
export interface AuthClient {
  signIn(credentials: Credentials): Promise<SignedIn>;
  signOut(): Promise<void>;
  usesTesting(): Promise<boolean>;
}

export function authClient(url: string | URL, options: HttpOptions = {}): AuthClient {
  const { host } = new URL(url);

  async function ask<Answer>(path: string, answer: z.ZodType<Answer>, body?: object): Promise<Answer> {
    const request = new Request(new URL(`.${path}`, url), {
      signal: AbortSignal.timeout(MAX_SIGN_IN_WAIT_MS),
      // A password goes to the address that was typed, and no further.
      redirect: 'error',
      ...(body && { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) }),
    });
    const response = await send(request, options);
    const json: unknown = await response.json().catch(() => null);
    const refused = response.ok ? undefined : refusalBody.safeParse(json).data;
    if (refused) throw new Refusal(refused.code, refused.message, detailsFrom(refused.data));
    const parsed = answer.safeParse(json);
    if (!response.ok || !parsed.success) throw refusal('notALekServer', { host }).at('url');
    return parsed.data;
  }

  return {
    async signIn(credentials) {
      const { apiVersions } = await ask('/healthz', health);
      if (!apiVersions.includes(API_VERSION)) {
        const older = Math.max(...apiVersions) > API_VERSION ? 'app' : 'server';
        throw refusal('versionsTooFarApart', { host, older }).at('url');
      }
      return ask(`${API_PATH}/sign-in`, signedIn, credentials);
    },
    async signOut() {
      await ask(`${API_PATH}/sign-out`, z.unknown(), {});
    },
    usesTesting: async () => (await ask(`${API_PATH}/about`, z.object({ testing: z.boolean() }))).testing,
  };
}
