import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { admit } from '@lek/service/sign-ins';
import { httpClient } from '@lek/contract';
import { serveFamily } from '@lek/server';
import { backends, openFamily } from '@lek/testing';
import { onTestFinished } from 'vitest';

export const PASSWORD = 'correct horse';

/** A server on loopback, over a ledger that is already open. */
export async function serve(open, options = {}) {
  const lines = [];
  const server = await serveFamily(open, {
    host: '127.0.0.1',
    port: 0,
    log: { write: (line) => lines.push(line) },
    ...options,
  });
  onTestFinished(() => server.close());

  /** As a script would call it. A string is sent as it is. */
  async function post(path, body, token, headers = {}) {
    const response = await fetch(`${server.url}/api/v1/${path}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }), ...headers },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    return { status: response.status, headers: response.headers, body: await response.json() };
  }

  return {
    ...server,
    post,
    log: () => lines.join(''),
    signIn: (name, password = PASSWORD, headers = {}) => post('sign-in', { name, password }, undefined, headers),
    /** As the app would call it. */
    clientWith: (token, fetch) => httpClient(server.url, { token: () => token, fetch }).ledger,
  };
}

/** The family of the worked examples, served, with Ana as its admin and signed in. */
export async function servedFamily(backend = backends[0], options = {}) {
  const books = await openFamily(backend);
  async function addUser(name, role) {
    const user = await books.client.users.add({ name, role, password: PASSWORD });
    return admit(books.open.ledger, user);
  }
  const { token, user } = await addUser('Ana', 'admin');
  const server = await serve(books.open, options);
  return { books, server, addUser, token, user, client: server.clientWith(token) };
}

/** `fetch` will not send a Host header of our choosing. */
export function getWith(url, headers) {
  return new Promise((resolve, reject) => {
    request(url, { headers, agent: false }, async (response) =>
      resolve({ status: response.statusCode, body: await json(response).catch(() => null) }),
    )
      .on('error', reject)
      .end();
  });
}
