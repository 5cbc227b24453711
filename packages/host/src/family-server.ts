import { authClient, isLoopback, type Credentials, type HostStatus } from '@lek/contract';
import { lastUsedLedger, readSettings, saveSettings } from './settings.ts';

import { refusal } from '@lek/domain';
import type { AppHost } from './app-host.ts';

/** The origin that a typed address means. A password is never sent to another machine without TLS. */
function serverAddressOf(typed: string): string {
  const named = /^[a-z]+:\/\//i.test(typed);
  const url = URL.parse(named ? typed : `https://${typed}`);
  if (!url || !['https:', 'http:'].includes(url.protocol)) {
    throw refusal('notAServerAddress').at('url');
  }
  if (!named && isLoopback(url.hostname)) return new URL(`http://${typed}`).origin;
  if (url.protocol === 'http:' && !isLoopback(url.hostname)) {
    throw refusal('serverAddressInsecure').at('url');
  }
  return url.origin;
}

export async function serverUsesTesting(host: AppHost): Promise<boolean> {
  const { location, signIn } = host.current;
  return signIn !== undefined && authClient(location, { fetch: host.options.fetch }).usesTesting();
}

export async function connect(
  host: AppHost,
  { url: typed, name, password }: Credentials & { url: string },
): Promise<HostStatus> {
  const url = serverAddressOf(typed);
  const { token, user } = await authClient(url, { fetch: host.options.fetch }).signIn({ name, password });
  return host.change(async () => {
    const { location, signIn } = host.current;
    // The same person signing in again keeps their window, and whatever they had typed in it.
    if (signIn && location === url && readSettings(host.places).serverName === user.name) signIn.token = token;
    else await host.enterServer(url, token);
    saveSettings(host.places, { serverUrl: url, serverName: user.name, serverToken: token });
  });
}

export function disconnect(host: AppHost): Promise<HostStatus> {
  return host.change(async () => {
    const { location, signIn } = host.current;
    if (!signIn) return;
    // The token is forgotten here even if the server cannot be told.
    await authClient(location, { token: () => signIn.token, fetch: host.options.fetch })
      .signOut()
      .catch(() => {});
    saveSettings(host.places, { serverToken: undefined });
    await host.reopen(lastUsedLedger(readSettings(host.places), host.places));
  });
}
