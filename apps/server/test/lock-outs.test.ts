import { MAX_FAILED_SIGN_INS, MAX_FAILED_SIGN_INS_IN_ALL, signIn } from '@lek/service/sign-ins';
import { backends, runSql } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { PASSWORD, servedFamily } from './family-server.ts';

const NEW_PASSWORD = 'battery staple';

/** Ben and Cy have had their passwords for a while. */
async function settledFamily(backend) {
  const family = await servedFamily(backend);
  const [ben, cy] = [await family.addUser('Ben', 'viewer'), await family.addUser('Cy', 'viewer')];
  const sql = (text) => runSql(family.books.location, text);
  await sql('delete from failed_sign_ins');
  return {
    ...family,
    ben,
    cy,
    statusOf: async (name, password) => (await family.server.signIn(name, password)).status,
    /** Stands for many more wrong passwords, each of which would take a hash. */
    raiseCounts: (from, to) => sql(`update failed_sign_ins set failures = ${to} where failures = ${from}`),
  };
}

describe.each(backends)('a new password on $orm and $database', (backend) => {
  it('ends a lock-out of the name, from one address or from all, and is itself guarded', async () => {
    const { books, client, ben, statusOf, raiseCounts } = await settledFamily(backend);
    const fromElsewhere = (password) => signIn(books.open.ledger, { name: 'Ben', password }, 'elsewhere');
    await statusOf('Ben', 'wrong');
    await expect(fromElsewhere('wrong')).rejects.toMatchObject({ code: 'UNAUTHORIZED' });
    await raiseCounts(1, MAX_FAILED_SIGN_INS);
    await raiseCounts(2, MAX_FAILED_SIGN_INS_IN_ALL);
    const changed = await client.users.update({ ...ben.user, role: 'editor' });
    expect(await statusOf('Ben', PASSWORD)).toBe(429);

    await client.users.update({ ...changed, password: NEW_PASSWORD });
    expect(await statusOf('Ben', NEW_PASSWORD)).toBe(200);
    expect((await fromElsewhere(NEW_PASSWORD)).user.name).toBe('Ben');

    expect(await statusOf('Ben', PASSWORD)).toBe(401);
    await raiseCounts(1, MAX_FAILED_SIGN_INS);
    expect(await statusOf('Ben', NEW_PASSWORD)).toBe(429);
  });

  it('lets its owner in from an address that is shut out, and nobody else', async () => {
    const { server, client, ben, cy, addUser, statusOf, raiseCounts } = await settledFamily(backend);
    for (const name of ['Bem', 'Benn']) await statusOf(name, PASSWORD);
    await raiseCounts(2, MAX_FAILED_SIGN_INS_IN_ALL);
    expect(await statusOf('Ben', PASSWORD)).toBe(429);

    await server.clientWith(cy.token).users.changePassword({ current: PASSWORD, password: NEW_PASSWORD });
    expect(await statusOf('Ben', PASSWORD)).toBe(429);

    await client.users.update({ ...ben.user, password: NEW_PASSWORD });
    expect((await server.signIn('Ben', 'wrong')).body).toEqual((await server.signIn('Nobody', 'wrong')).body);
    expect(await statusOf('Ben', NEW_PASSWORD)).toBe(200);
    await addUser('Di', 'viewer');
    expect(await statusOf('Di', PASSWORD)).toBe(200);
    expect(await statusOf('Ana', PASSWORD)).toBe(429);
  });
});
