import { procedures, ROLES } from '@lek/contract';
import { describe, expect, it } from 'vitest';
import { servedFamily } from './family-server.ts';

describe('every procedure of the contract', () => {
  it('names a role', () => {
    expect(procedures().length).toBeGreaterThan(30);
    expect(procedures().filter(({ role }) => !role)).toEqual([]);
  });

  it.each(['/api/v1', '/rpc/v1/ledger'])(
    'under %s is closed to a stranger, and to each role below its own',
    async (prefix) => {
      const { server, addUser, token } = await servedFamily();
      const tokens = {
        stranger: undefined,
        forger: 'not-a-token',
        viewer: (await addUser('Vi', 'viewer')).token,
        editor: (await addUser('Ed', 'editor')).token,
        admin: token,
      };
      const [found, wanted] = [{}, {}];
      for (const { path, role } of procedures()) {
        for (const [caller, bearer] of Object.entries(tokens)) {
          const response = await fetch(`${server.url}${prefix}/${path.join('/')}`, {
            method: 'POST',
            headers: { 'content-type': 'application/json', ...(bearer && { authorization: `Bearer ${bearer}` }) },
            body: '{}',
          });
          await response.body?.cancel();
          const name = `${caller} ${path.join('.')}`;
          const rank = ROLES.indexOf(caller);
          found[name] = [200, 400, 404].includes(response.status) ? 'let in' : response.status;
          wanted[name] = rank < 0 ? 401 : rank < ROLES.indexOf(role) ? 403 : 'let in';
        }
      }
      expect(found).toEqual(wanted);
    },
  );

  it('is closed by the service too, whatever host is in front of it', async () => {
    const { books } = await servedFamily();
    const viewer = books.open.client({ name: 'Vi', role: 'viewer' });
    for (const { path } of procedures().filter(({ role }) => role !== 'viewer')) {
      await expect(path.reduce((parent, name) => parent[name], viewer)({})).rejects.toMatchObject({
        code: 'FORBIDDEN',
      });
    }
  });

  it('that a viewer may call answers with no revision to undo, so it is not a write', async () => {
    const { server } = await servedFamily();
    const { paths } = await (await fetch(`${server.url}/api/v1/openapi.json`)).json();
    const isWrite = (path) =>
      paths[`/${path}`].post.responses[200].content?.['application/json']?.schema.properties?.revision?.anyOf !==
      undefined;
    const pathsOf = (role) =>
      procedures()
        .filter((each) => each.role === role)
        .map(({ path }) => path.join('/'));
    expect(pathsOf('editor').filter(isWrite)).toContain('transactions/create');
    expect(pathsOf('viewer').filter(isWrite)).toEqual([]);
  });
});

describe('what the server offers beside the contract', () => {
  it('shows a stranger the page, its health and its description, and nothing more', async () => {
    const { server } = await servedFamily();
    const statusOf = async (path) => (await fetch(server.url + path)).status;
    const [script] = /assets\/[^"]+\.js/.exec(await (await fetch(server.url)).text());
    for (const path of ['/', `/${script}`, '/healthz', '/api/v1/about', '/api/v1/openapi.json'])
      expect([path, await statusOf(path)]).toEqual([path, 200]);
    for (const path of ['/api/v1/family/get', '/api/v1/sign-out', '/elsewhere'])
      expect([path, await statusOf(path)]).toEqual([path, 401]);
  });

  it('lets not even an admin name a file, switch the ORM or reset data', async () => {
    const { server, token } = await servedFamily();
    for (const name of ['open', 'create', 'choose', 'resetTesting']) {
      expect((await server.post(`host/${name}`, {}, token)).status).toBe(404);
      expect((await server.post(`../../rpc/v1/host/${name}`, {}, token)).body.json.message).toContain(
        'different versions',
      );
    }
  });
});
