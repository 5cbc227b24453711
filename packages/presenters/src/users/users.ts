import type { Role, User } from '@lek/contract';
import type { ParticipantId } from '@lek/domain';
import { createStore } from 'zustand/vanilla';
import { createSubmission, type Submission } from '../forms/submission.ts';
import { createQuery, type Query } from '../loading/query.ts';
import type { Presenter, Readable } from '../presenter.ts';
import type { Session } from '../session/session.ts';

export interface UserForm {
  /** Null for a new user. */
  readonly user: User | null;
  readonly name: string;
  readonly role: Role;
  readonly participantId: ParticipantId | null;
  /** Left empty, a user keeps the one they have. */
  readonly password: string;
}

export interface UsersPresenter extends Presenter {
  readonly users: Query<readonly User[]>;
  readonly state: Readable<{ readonly form: UserForm | null }>;
  readonly submission: Submission;
  edit(user: User | null): void;
  change(changes: Partial<Omit<UserForm, 'user'>>): void;
  cancel(): void;
  save(): Promise<void>;
  remove(): Promise<void>;
}

export function createUsers(session: Session): UsersPresenter {
  const { ledger, notices } = session;
  const state = createStore<{ form: UserForm | null }>(() => ({ form: null }));
  const submission = createSubmission();
  const users = createQuery(session, { kinds: ['participant'], input: () => null, load: () => ledger.users.list() });

  async function submit(work: (form: UserForm) => Promise<string>): Promise<void> {
    const { form } = state.getState();
    if (!form) return;
    if (await submission.run(async () => notices.tell(await work(form)))) state.setState({ form: null });
    // Also after a refusal, whose cause may be someone else's change.
    await users.reload();
  }

  return {
    users,
    state,
    submission,
    start: users.start,
    edit(user) {
      submission.clear();
      const { name = '', role = 'editor', participantId = null } = user ?? {};
      state.setState({ form: { user, name, role, participantId, password: '' } });
    },
    change: (changes) => state.setState(({ form }) => ({ form: form && { ...form, ...changes } })),
    cancel: () => state.setState({ form: null }),
    save: () =>
      submit(async ({ user, name, password, ...details }) => {
        if (!user) return `${(await ledger.users.add({ name, password, ...details })).name} can now sign in`;
        await ledger.users.update({ id: user.id, version: user.version, ...details, password: password || undefined });
        return `Saved ${name}`;
      }),
    remove: () =>
      submit(async ({ user, name }) => {
        if (user) await ledger.users.remove(user);
        return `${name} can no longer sign in`;
      }),
  };
}
