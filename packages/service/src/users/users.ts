import { MAX_USERS, type Requests, type User } from '@lek/contract';
import { findNamed, nameKey, refusal, type ParticipantId } from '@lek/domain';
import { Books } from '../books/books.ts';
import type { Ledger } from '../books/ledger.ts';
import type { StoreReader } from '../store/index.ts';
import { issuePass, tryPassword } from './attempts.ts';
import { hashPassword } from './passwords.ts';
import { userOf, writeWithoutHistory } from './rows.ts';

type Request<Name extends keyof Requests['users']> = Requests['users'][Name];

async function allUsers(store: StoreReader): Promise<User[]> {
  return (await store.rows('users', { orderBy: [{ nameKey: 'asc' }] })).map(userOf);
}

async function checkParticipant(store: StoreReader, id: ParticipantId | null | undefined): Promise<void> {
  if (!id || (await store.rows('participants', { where: { id } })).length > 0) return;
  throw refusal('noParticipantForUser', { id }).at('participantId');
}

/** The user as the caller last saw them. The last admin must stay one, or nobody could manage users again. */
async function userToChange(
  store: StoreReader,
  { id, version }: Request<'remove'>,
  staysAdmin: boolean,
): Promise<User> {
  const users = await allUsers(store);
  const user = users.find((each) => each.id === id);
  const record = { kind: 'user', id };
  if (!user) throw refusal('userRemoved').about(record);
  if (user.version !== version) throw refusal('userChangedMeanwhile', { name: user.name }).about(record);
  if (user.role === 'admin' && !staysAdmin && users.filter(({ role }) => role === 'admin').length === 1) {
    throw refusal('onlyAdmin', { name: user.name }).about(record);
  }
  return user;
}

export function listUsers(books: Books): Promise<User[]> {
  return allUsers(books.store);
}

export async function currentUser(ledger: Ledger): Promise<User | null> {
  const { actor } = ledger;
  return actor === null ? null : (findNamed(await ledger.read(listUsers), actor) ?? null);
}

export async function addUser(ledger: Ledger, { password, ...details }: Request<'add'>): Promise<User> {
  const passwordHash = await hashPassword(password);
  return writeWithoutHistory(ledger, async (writer) => {
    const users = await allUsers(writer);
    const taken = findNamed(users, details.name);
    if (taken) throw refusal('userNameTaken', { name: taken.name }).at('name');
    if (users.length >= MAX_USERS) throw refusal('tooManyUsers', { max: MAX_USERS });
    await checkParticipant(writer, details.participantId);
    const id = (await new Books(writer, ledger.registry).head()).lastId + 1;
    await writer.update('ledger', { id: 1 }, { lastId: id });
    const user = { id, version: 1, ...details };
    await writer.insert('users', [{ ...user, nameKey: nameKey(user.name), passwordHash }]);
    await issuePass(writer, passwordHash, ledger.nowMs());
    return user;
  });
}

export async function updateUser(ledger: Ledger, request: Request<'update'>): Promise<User> {
  const secret = request.password === undefined ? undefined : { passwordHash: await hashPassword(request.password) };
  return writeWithoutHistory(ledger, async (writer) => {
    const before = await userToChange(writer, request, (request.role ?? 'admin') === 'admin');
    await checkParticipant(writer, request.participantId);
    const { id, role = before.role, participantId = before.participantId } = request;
    const changes = { version: before.version + 1, role, participantId };
    await writer.update('users', { id }, { ...changes, ...secret });
    if (secret) {
      await writer.remove('signIns', { userId: id });
      await issuePass(writer, secret.passwordHash, ledger.nowMs());
    }
    return { ...before, ...changes };
  });
}

export async function changePassword(ledger: Ledger, { current, password }: Request<'changePassword'>): Promise<User> {
  if (ledger.actor === null) throw refusal('nobodySignedIn');
  const user = await tryPassword(ledger, { name: ledger.actor, password: current }, `signed in as ${ledger.actor}`);
  if (!user) throw refusal('wrongPassword').at('current');
  return updateUser(ledger, { id: user.id, version: user.version, password });
}

/** The schema removes their sign-ins. */
export function removeUser(ledger: Ledger, request: Request<'remove'>): Promise<User> {
  return writeWithoutHistory(ledger, async (writer) => {
    const user = await userToChange(writer, request, false);
    await writer.remove('users', { id: user.id });
    return user;
  });
}
