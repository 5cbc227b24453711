import './without-eval.ts';
import { httpClient, authClient, type AppClient } from '@lek/contract';
import { mountApp } from '@lek/views';
import type { Connection } from '@lek/presenters';
import { createORPCClient } from '@orpc/client';
import { RPCLink } from '@orpc/client/message-port';
import { APP_SCHEME, PORT_CHANNEL } from '@lek/contract/channel';

/** Keeps one end of a channel, and gives the other to the preload, which hands it to the main process. */
function portClient(): AppClient {
  const { port1: port, port2: theirs } = new MessageChannel();
  window.postMessage(PORT_CHANNEL, '*', [theirs]);
  port.start();
  return createORPCClient(new RPCLink({ port }));
}

function connect(): Connection {
  const { ledger, host } = location.protocol === `${APP_SCHEME}:` ? portClient() : httpClient(location.href);
  const fromServer = document.documentElement.dataset.host === 'server';
  return fromServer ? { ledger, host: null, auth: authClient(location.href) } : { ledger, host };
}

mountApp(document.getElementById('app') ?? document.body, connect());
