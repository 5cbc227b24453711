import { Agent, request, type IncomingMessage } from 'node:http';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { RPC_PATH, type LedgerClient } from '@lek/contract';
import { createORPCClient, ORPCError } from '@orpc/client';

export class Unanswered extends Error {}

async function* eventsOf(response: IncomingMessage): AsyncGenerator {
  const lines = createInterface(response);
  response.on('close', () => lines.close());
  for await (const line of lines) if (line.startsWith('data: ')) yield JSON.parse(line.slice(6)).json;
}

/**
 * Makes the app's calls over bare `node:http`, because the clients share the servers' cores, and through `fetch` they
 * cost more than half as much as serving them. When a server does not answer, the next call goes to the next server.
 */
export function lightClient(urls: readonly string[], token: string): LedgerClient {
  const agent = new Agent({ keepAlive: true });
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
  let place = 0;

  async function send(path: readonly string[], json: unknown, signal?: AbortSignal): Promise<IncomingMessage> {
    const url = `${urls[place % urls.length]}${RPC_PATH}/ledger/${path.join('/')}`;
    return new Promise((resolve, reject) => {
      request(url, { method: 'POST', agent, headers, signal }, resolve)
        .on('error', reject)
        .end(JSON.stringify({ json }));
    });
  }

  return createORPCClient({
    async call(path, input, { signal }) {
      const tried = place;
      let answer;
      try {
        const response = await send(path, input, signal);
        if (response.headers['content-type'] === 'text/event-stream') return eventsOf(response);
        answer = { ok: response.statusCode === 200, body: await text(response) };
      } catch (cause) {
        if (place === tried) place++;
        throw new Unanswered('no answer', { cause });
      }
      const { json } = JSON.parse(answer.body);
      if (!answer.ok) throw new ORPCError(json.code, json);
      return json;
    },
  });
}
