import { Agent, request as send } from 'node:http';
import { Readable } from 'node:stream';

/**
 * Electron's `net` over real sockets. As there, six connections to a host make the seventh request wait, and `fetch`
 * holds its own copy of the request but not the caller's.
 */
export function fakeNet() {
  const agent = new Agent({ maxSockets: 6 });

  function exchange(request) {
    return new Promise((resolve, reject) => {
      const { method, signal, url, body } = request;
      const outgoing = send(url, { agent, method, signal, headers: Object.fromEntries(request.headers) }, (answer) =>
        resolve(new Response(Readable.toWeb(answer), { status: answer.statusCode, headers: answer.headers })),
      );
      Object.assign(outgoing, { request }).on('error', reject);
      if (body) Readable.fromWeb(body).pipe(outgoing);
      else outgoing.end();
    });
  }

  return {
    fetch: (input, init) => exchange(new Request(input, init)),
    connections: () => Object.values(agent.sockets).flat().length,
  };
}
