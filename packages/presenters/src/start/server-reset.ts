import { createStore } from 'zustand/vanilla';
import { createSubmission, type Submission } from '../forms/submission.ts';
import type { Readable } from '../presenter.ts';
import { resetQuestionOf, type ResetQuestion } from './reset-question.ts';
import type { RootPresenter, RootState } from './root.ts';

/** Asks about a reset, and carries it out. */
export interface Resetting {
  readonly state: Readable<{ readonly resetQuestion: ResetQuestion | null }>;
  readonly submission: Submission;
  askToReset(): Promise<void>;
  keepTesting(): void;
  /** Answers the question with yes. It deletes what the question described, or nothing. */
  resetTesting(): Promise<void>;
}

/** Only a server has users. */
export function mayResetServer({ testing, user }: RootState): boolean {
  return testing && user?.role === 'admin';
}

export function createServerReset({ connection, environment }: RootPresenter): Resetting {
  const { testing } = connection.ledger;
  const state = createStore<{ resetQuestion: ResetQuestion | null }>(() => ({ resetQuestion: null }));
  const submission = createSubmission();
  const closeQuestion = (): void => state.setState({ resetQuestion: null });
  return {
    state,
    submission,
    async askToReset() {
      await submission.run(async () =>
        state.setState({ resetQuestion: resetQuestionOf(await testing.contents(), environment.locale, 'kept') }),
      );
    },
    keepTesting: closeQuestion,
    async resetTesting() {
      const { resetQuestion } = state.getState();
      if (resetQuestion)
        await submission.run(() => testing.reset({ seen: resetQuestion.fingerprint }).finally(closeQuestion));
    },
  };
}
