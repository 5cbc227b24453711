import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';

export interface FaultyLine {
  /** The database's address by way of this line. */
  readonly url: string;
  /** Nothing passes any more on any connection, old or new, and none is closed. */
  fallSilent(): void;
  /** Falls silent once a client has sent this, which the server gets only if it `arrives`. */
  fallSilentAt(text: RegExp, arrives: boolean): void;
  /** New connections work again. The old ones stay dead, as after a failover, but the server learns that they closed. */
  mend(): void;
}

/** A relay on loopback to the tests' own PostgreSQL. */
export async function faultyLineTo(location: string): Promise<FaultyLine> {
  const target = new URL(location);
  const links = new Set<{ isDead: boolean; readonly sockets: readonly [Socket, Socket] }>();
  let isSilent = false;
  let trigger: { text: RegExp; arrives: boolean } | undefined;

  function fallSilent(): void {
    [isSilent, trigger] = [true, undefined];
    for (const link of links) link.isDead = true;
  }

  const relay = createServer({ allowHalfOpen: true }, (client) => {
    const server = connect(Number(target.port), target.hostname);
    const link = { isDead: isSilent, sockets: [client, server] as const };
    links.add(link);
    client.on('data', (bytes) => {
      const hit = trigger?.text.test(bytes.toString('latin1')) ? trigger : undefined;
      if (!link.isDead && hit?.arrives !== false) server.write(bytes);
      if (hit) fallSilent();
    });
    server.on('data', (bytes) => link.isDead || client.write(bytes));
    client.on('error', () => {}).on('end', () => link.isDead || server.end());
    server.on('error', () => {}).on('close', () => link.isDead || client.destroy());
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    relay.close();
    for (const { sockets } of links) sockets.forEach((socket) => socket.destroy());
  });

  const address = relay.address();
  const url = new URL(location);
  url.port = String(typeof address === 'object' && address?.port);
  return {
    url: url.href,
    fallSilent,
    fallSilentAt: (text, arrives) => (trigger = { text, arrives }),
    mend() {
      isSilent = false;
      for (const { isDead, sockets } of links) if (isDead) sockets[1].destroy();
    },
  };
}
