import { createSubmission, type Submission } from '../forms/submission.ts';
import type { Session } from '../session/session.ts';
import type { RootPresenter } from '../start/root.ts';

export interface PasswordChange {
  readonly submission: Submission;
  save(passwords: { current: string; password: string }): Promise<boolean>;
}

export function createPasswordChange({ ledger, notices, navigation }: Session, root: RootPresenter): PasswordChange {
  const submission = createSubmission();
  return {
    submission,
    save: (passwords) =>
      submission.run(async () => {
        const { name } = await ledger.users.changePassword(passwords);
        // The change has ended every sign-in, this one too.
        await root.signIn({ name, password: passwords.password });
        notices.tell('Your password has been changed');
        navigation.go({ screen: '' });
      }),
  };
}
