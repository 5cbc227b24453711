import { describe, expect, it } from 'vitest';
import { servedFamily } from './family-server.ts';

describe('a refusal over HTTP', () => {
  it('has a reason and values, whichever check made it', async () => {
    const { server, token } = await servedFamily();
    const dataOf = async (path, body) => (await server.post(path, body, token)).body.data;

    expect(await dataOf('history/revert', { revision: 999 })).toEqual({
      reason: 'noSuchChange',
      values: { revision: 999 },
    });
    expect((await server.post('recurring/list', { today: '2025-02-30' }, token)).body).toMatchObject({
      message: 'today: "2025-02-30" is not a calendar date (YYYY-MM-DD)',
      data: {
        reason: 'notACalendarDate',
        values: { text: '2025-02-30' },
        path: ['today'],
        context: [{ id: 'at', values: { place: 'today' } }],
      },
    });
    expect(await dataOf('family/save', { participants: [{ name: 'x'.repeat(201) }] })).toMatchObject({
      reason: 'textTooLong',
      values: { what: { id: 'aName' }, max: 200 },
    });
    expect(await dataOf('users/add', { name: 'Bo', role: 'viewer', password: 'a' })).toMatchObject({
      reason: 'passwordTooShort',
    });
    expect(await dataOf('history/list', { limit: 501 })).toMatchObject({
      reason: 'badInput',
      values: { code: 'too_big', maximum: 500 },
    });
    expect(await dataOf('history/list', '{')).toMatchObject({ reason: 'bodyNotJson' });
    expect(await dataOf('sign-in', {})).toMatchObject({ reason: 'userNameNeeded' });
    expect((await server.signIn('Ana', 'not the password')).body.data).toEqual({
      reason: 'wrongCredentials',
      values: {},
    });
  });

  it('is described without a list of reasons', async () => {
    const { server } = await servedFamily();
    const description = await (await fetch(`${server.url}/api/v1/openapi.json`)).text();
    expect(description).toContain('"reason":{"type":"string"');
    expect(description).not.toContain('outcomeUnknown');
  });
});
