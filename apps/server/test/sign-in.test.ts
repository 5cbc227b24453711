import { tmpdir } from 'node:os';
import { openLedger } from '@lek/backend';
import { MAX_FAILED_SIGN_INS, FAILURE_WINDOW_MS, SIGN_IN_LIFETIME_MS } from '@lek/service/sign-ins';
import { refusalFrom } from '@lek/contract';
import { backends, openFamily, paidFrom, parents, runSql } from '@lek/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { PASSWORD, serve, servedFamily } from './family-server.ts';

const codeOf = (call) =>
  call.then(
    () => 'done',
    (error) => refusalFrom(error)?.code ?? error,
  );

/** A second server on the same ledger, whose clock the test moves. */
async function anotherServer({ location }, orm = backends[0].orm) {
  const clock = { aheadMs: 0 };
  const open = await openLedger({ backupRoot: tmpdir, location, orm, nowMs: () => Date.now() + clock.aheadMs });
  onTestFinished(() => open.close());
  return { clock, ...(await serve(open)) };
}

describe.each(backends)('signing in on $orm and $database', (backend) => {
  it('names the user in History, keeps secrets hashed and out of exports, and ends at sign-out on every server', async () => {
    const { books, server } = await servedFamily(backend);
    const other = await anotherServer(books, backend.orm);
    expect((await server.signIn('Ana', 'wrong horse')).status).toBe(401);
    const { token } = (await server.signIn(' ANA ')).body;

    const events = await other.clientWith(token).history.watch({});
    const before = (await events.next()).value.revision;
    await server
      .clientWith(token)
      .transactions.create({ ...books.draft(paidFrom('Joint wallet').item(-987654, parents)), key: 'k' });
    expect((await events.next()).value).toEqual({ revision: before + 1, kinds: ['transaction'] });
    expect((await books.client.history.list({})).entries[0].actor).toBe('Ana');

    const stored = JSON.stringify([
      await runSql(books.location, 'select * from users'),
      await runSql(books.location, 'select * from sign_ins'),
    ]);
    expect(stored).toContain('scrypt$');
    for (const text of [stored, server.log()]) expect(text).not.toMatch(new RegExp(`horse|${token}|987654`));
    expect(server.log()).toContain('"route":"/rpc/v1/ledger/transactions/create"');
    expect(JSON.stringify(await books.export())).not.toMatch(/scrypt|"Ana"/);

    await server.post('sign-out', {}, token);
    expect((await other.post('family/get', {}, token)).status).toBe(401);
    expect(await codeOf(events.next())).toBe('UNAUTHORIZED');
    expect(await books.problems()).toEqual([]);
  });

  it('edits and removes users, but never the last admin, and unties one whose participant goes', async () => {
    const books = await openFamily(backend);
    const { users, family } = books.client;
    const daughter = books.participant('Daughter');
    const ana = await users.add({ name: 'Ana', role: 'admin', password: PASSWORD, participantId: daughter.id });
    expect(await codeOf(users.remove(ana))).toBe('IN_USE');
    expect(await codeOf(users.update({ ...ana, role: 'viewer' }))).toBe('IN_USE');
    const ben = await users.add({ name: 'Ben', role: 'viewer', password: PASSWORD });
    await users.update({ ...ben, role: 'admin' });
    expect(await codeOf(users.remove(ben))).toBe('CONFLICT');
    await users.remove({ ...ben, version: 2 });

    await family.save({ remove: { participants: [daughter] } });
    expect(await users.list()).toEqual([{ ...ana, participantId: null }]);
  });
});

describe('a sign-in', () => {
  it('is refused in the same words for a wrong name and a wrong password', async () => {
    const { server } = await servedFamily();
    const wrongPassword = await server.signIn('Ana', 'wrong horse');
    expect(wrongPassword).toMatchObject({ status: 401, body: { message: 'the name or the password is wrong' } });
    expect((await server.signIn('Nobody\0')).body).toEqual(wrongPassword.body);
  });

  it('gives a browser a cookie that scripts and other sites cannot use', async () => {
    const { server } = await servedFamily();
    const cookie = (await server.signIn('Ana')).headers.get('set-cookie');
    expect(cookie).toMatch(/HttpOnly; SameSite=Strict/);
    const headers = { cookie: cookie.split(';')[0] };
    expect((await server.post('users/me', {}, undefined, headers)).body.name).toBe('Ana');
    expect((await server.post('users/me', {}, undefined, { ...headers, origin: 'https://example.org' })).status).toBe(
      403,
    );
  });

  it('expires', async () => {
    const { books, token } = await servedFamily();
    const later = await anotherServer(books);
    later.clock.aheadMs = SIGN_IN_LIFETIME_MS - 60_000;
    expect((await later.post('users/me', {}, token)).status).toBe(200);
    later.clock.aheadMs = SIGN_IN_LIFETIME_MS;
    expect((await later.post('users/me', {}, token)).status).toBe(401);
  });

  it.each([
    ['a new password from an admin', (admin, user) => admin.users.update({ ...user, password: 'another horse' })],
    [
      'their own new password',
      (_admin, _user, own) => own.users.changePassword({ current: PASSWORD, password: 'another horse' }),
    ],
    ['removal', (admin, user) => admin.users.remove(user)],
  ])('ends at %s, and so does its event stream', async (_cause, end) => {
    const { server, client, addUser } = await servedFamily();
    const { token, user } = await addUser('Ben', 'viewer');
    const ben = server.clientWith(token);
    const events = await ben.history.watch({});
    await events.next();
    await end(client, user, ben);
    expect(await codeOf(ben.family.get())).toBe('UNAUTHORIZED');
    expect(await codeOf(events.next())).toBe('UNAUTHORIZED');
    expect((await server.signIn('Ben')).status).toBe(401);
  });

  it('is shut off for a while by too many wrong passwords, even all at once, and on every server', async () => {
    const { books, server } = await servedFamily();
    const other = await anotherServer(books);
    const tries = await Promise.all(
      Array.from({ length: MAX_FAILED_SIGN_INS + 3 }, () => server.signIn('Ana', 'wrong horse')),
    );
    expect(tries.filter(({ status }) => status === 401)).toHaveLength(MAX_FAILED_SIGN_INS);
    expect(await other.signIn('Ana')).toMatchObject({
      status: 429,
      body: { message: 'too many wrong passwords: try again in 15 minutes' },
    });
    other.clock.aheadMs = FAILURE_WINDOW_MS;
    expect((await other.signIn('Ana')).status).toBe(200);
  });

  it('needs a password of some length, and a name of its own', async () => {
    const { client } = await servedFamily();
    await expect(client.users.add({ name: 'Ben', role: 'viewer', password: 'short' })).rejects.toThrow(
      'at least 8 characters',
    );
    await expect(client.users.add({ name: 'ana', role: 'viewer', password: PASSWORD })).rejects.toThrow(
      'already a user called "Ana"',
    );
    await expect(client.users.changePassword({ current: 'wrong', password: PASSWORD })).rejects.toThrow(
      'not your password',
    );
  });
});
