import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { get } from 'node:https';
import { join } from 'node:path';
import { authClient } from '@lek/contract';
import { backends, openFamily, paidFrom, parents, runSql, scratchFolder } from '@lek/testing';
import { describe, expect, inject, it } from 'vitest';
import { reachOf } from '../src/family/exposure.ts';
import { MAX_BODY_BYTES } from '../src/http/bodies.ts';
import { getWith, PASSWORD, serve, servedFamily } from './family-server.ts';

const hasOpenssl = spawnSync('openssl', ['version']).status === 0;

describe('the family server', () => {
  it('does not start before there is an admin', async () => {
    const books = await openFamily(backends[0]);
    await books.client.users.add({ name: 'Ed', role: 'editor', password: PASSWORD });
    await expect(serve(books.open)).rejects.toThrow('first add an admin');
  });

  it('needs TLS or a proxy beyond loopback', () => {
    for (const host of ['0.0.0.0', '::', 'ledger.example.org']) expect(() => reachOf({ host })).toThrow('in the clear');
    expect(() => reachOf({ host: '0.0.0.0', publicUrl: 'http://ledger.example.org' })).toThrow('https://');
    expect(() => reachOf({ host: '::1', tls: { cert: Buffer.from('x'), key: Buffer.from('y') } })).toThrow('PEM');
  });

  it('answers only to its own name, with a strict policy for the page', async () => {
    const { server } = await servedFamily();
    expect((await getWith(`${server.url}/healthz`, { host: 'ledger.example.org' })).status).toBe(403);
    expect((await getWith(`${server.url}/healthz`, { origin: 'null' })).status).toBe(403);
    const page = await fetch(server.url);
    expect(page.headers.get('content-security-policy')).toMatch(/^default-src 'none';script-src 'self';/);
    expect(await page.text()).toContain('data-host="server"');
  });

  it('behind a proxy, takes the public name, sets a secure cookie, and logs the address that the proxy saw', async () => {
    const origin = 'https://ledger.example.org';
    const { server } = await servedFamily(backends[0], { publicUrl: origin });
    expect((await getWith(`${server.url}/healthz`, { host: 'ledger.example.org', origin })).status).toBe(200);
    expect((await getWith(`${server.url}/healthz`, { host: 'other.example.org' })).status).toBe(403);
    const { headers } = await server.signIn('Ana', PASSWORD, { origin, 'x-forwarded-for': '192.0.2.1, 192.0.2.2' });
    expect(headers.get('set-cookie')).toMatch(/^__Host-lek=.*Secure/);
    await expect.poll(server.log).toContain('"ip":"192.0.2.2"');
  });

  it.skipIf(!hasOpenssl)('speaks TLS, to the names in its certificate (needs openssl)', async () => {
    const cwd = await scratchFolder();
    const make =
      'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -subj /CN=lek -addext subjectAltName=DNS:ledger.example.org';
    spawnSync('openssl', make.split(' '), { cwd });
    const tls = { cert: readFileSync(join(cwd, 'cert')), key: readFileSync(join(cwd, 'key')) };
    const { server } = await servedFamily(backends[0], { tls });
    async function statusAs(host) {
      const [response] = await once(
        get(`${server.url}/healthz`, {
          ca: tls.cert,
          servername: 'ledger.example.org',
          headers: { host },
          agent: false,
        }),
        'response',
      );
      return response.resume().statusCode;
    }
    expect([await statusAs('ledger.example.org'), await statusAs('other.example.org')]).toEqual([200, 403]);
  });

  it('gives bad input the right status and a plain message', async () => {
    const { server, token } = await servedFamily();
    const answerTo = async (...call) => {
      const { status, body } = await server.post(...call);
      return `${status} ${body.message}`;
    };
    expect(await answerTo('transactions/list', '{"limit":', token)).toBe(
      '400 the body of this request is not valid JSON',
    );
    expect(await answerTo('transactions/list', { limit: 'ten' }, token)).toMatch(/^400 limit: .*expected number/);
    expect(await answerTo('transactions/list', 'null', token)).toMatch(/^400 .*expected object/);
    expect(await answerTo('transactions/list', '['.repeat(9999) + ']'.repeat(9999), token)).toMatch(/^400 .*nested/);
    expect(await answerTo('transactions/get', { id: 7 }, token)).toMatch(/^404 /);
    expect(await answerTo('transactions/list', 'limit=1', token, { 'content-type': 'text/plain' })).toMatch(/^415 /);
    expect(await answerTo('sign-in', { name: 1, password: [] })).toBe('400 give a name');
    expect(await answerTo('transactions/list', ' '.repeat(MAX_BODY_BYTES + 1), token)).toBe(
      '413 this request is larger than the 1,048,576 bytes that it may be',
    );
  });

  it('finishes a request that is under way when it is stopped, and ends its streams', async () => {
    const { server, token, client } = await servedFamily();
    const events = await client.history.watch({});
    await events.next();
    const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json', expect: '100-continue' };
    const slow = request(`${server.url}/api/v1/family/save`, { method: 'POST', headers });
    await once(slow, 'continue');

    const closed = server.close();
    expect((await events.next()).done).toBe(true);
    slow.end(JSON.stringify({ participants: [{ name: 'Grandma' }] }));
    const [response] = await once(slow, 'response');
    expect(response.resume().statusCode).toBe(200);
    await closed;
  });
});

describe('the app as a client', () => {
  it('repeats a save whose answer was lost, and it is stored once', async () => {
    const { books, server, token } = await servedFamily();
    let calls = 0;
    const losingFirstAnswer = async (sent) => {
      const answer = await fetch(sent);
      if (++calls === 1) throw new TypeError('fetch failed');
      return answer;
    };
    const client = server.clientWith(token, losingFirstAnswer);
    await client.transactions.create({ ...books.draft(paidFrom('Joint wallet').item(-1600, parents)), key: 'k' });
    expect([calls, (await books.transactions()).length]).toEqual([2, 1]);

    calls = 0;
    await expect(client.family.save({ participants: [{ name: 'Grandma' }] })).rejects.toThrow('cannot be reached');
    expect(calls).toBe(1);
  });

  it.each([
    [{ apiVersions: [2] }, 'update this app'],
    [{ apiVersions: [0] }, 'update the server'],
    ['a printer', 'does not answer as a LEK server would'],
  ])('sends no password to a server that answers %j', async (health, message) => {
    const asked = [];
    const auth = authClient('http://localhost', { fetch: async ({ url }) => (asked.push(url), Response.json(health)) });
    await expect(auth.signIn({ name: 'Ana', password: PASSWORD })).rejects.toThrow(message);
    expect(asked).toEqual(['http://localhost/healthz']);
  });
});

describe.each(backends.filter(({ database }) => database === 'postgres'))(
  'while PostgreSQL is down, on $orm',
  (backend) => {
    it('answers 503, and recovers by itself', async () => {
      const { books, server, token } = await servedFamily(backend);
      const name = new URL(books.location).pathname.slice(1);
      const administer = (sql) => runSql(inject('postgresUrl'), sql);
      await administer(`alter database ${name} allow_connections false`);
      await administer(`select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '${name}'`);
      for (const answer of [await server.post('family/get', {}, token), await server.signIn('Ana')]) {
        expect(answer).toMatchObject({
          status: 503,
          body: { message: 'the server cannot reach its database just now: try again in a moment' },
        });
      }
      expect((await fetch(`${server.url}/healthz`)).status).toBe(503);

      await administer(`alter database ${name} allow_connections true`);
      expect((await server.post('family/save', { participants: [{ name: 'Grandma' }] }, token)).status).toBe(200);
    });
  },
);
