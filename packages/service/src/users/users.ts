import { MAX_USERS, type Requests, type User } from '@lek/contract';
import { findNamed, invalid, nameKey, Refusal, type ParticipantId } from '@lek/domain';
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
  throw new Refusal('NOT_FOUND', `there is no participant with the id ${id}`, { path: ['participantId'] });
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
  if (!user) throw new Refusal('NOT_FOUND', 'that user has been removed', { record });
  if (user.version !== version)
    throw new Refusal('CONFLICT', `someone else has just changed "${user.name}"`, { record });
  if (user.role === 'admin' && !staysAdmin && users.filter(({ role }) => role === 'admin').length === 1) {
    throw new Refusal('IN_USE', `"${user.name}" is the only admin: make someone else an admin first`, { record });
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
    if (taken) throw invalid(`there is already a user called "${taken.name}"`, ['name']);
    if (users.length >= MAX_USERS) throw invalid(`a ledger may have at most ${MAX_USERS} users`);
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
  if (ledger.actor === null) throw invalid('nobody is signed in here');
  const user = await tryPassword(ledger, { name: ledger.actor, password: current }, `signed in as ${ledger.actor}`);
  if (!user) throw invalid('that is not your password', ['current']);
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
