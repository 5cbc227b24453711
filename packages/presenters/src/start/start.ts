import type { Credentials, DatabaseChoice, NewFamily, Orm } from '@lek/contract';
import { localDayOf, type Currency } from '@lek/domain';
import { createStore } from 'zustand/vanilla';
import { createSubmission } from '../forms/submission.ts';
import type { Readable } from '../presenter.ts';
import { hostOf, type RootPresenter } from './root.ts';
import type { Resetting } from './server-reset.ts';
import { resetQuestionOf, type ResetQuestion } from './reset-question.ts';

export type StartStep = 'choose' | 'create' | 'open' | 'connect';

interface StartState {
  readonly step: StartStep;
  readonly working: 'sample' | null;
  readonly resetQuestion: ResetQuestion | null;
}

export interface StartPresenter extends Resetting {
  readonly state: Readable<StartState>;
  show(step: StartStep): void;
  /** Its refusals are the form's to show. */
  create(currency: Currency, family: NewFamily, location?: string): Promise<void>;
  trySample(): Promise<void>;
  /** Shows the system's dialog, or where there is none a field to type in. */
  chooseFile(): Promise<void>;
  open(location: string): Promise<void>;
  connect(server: Credentials & { url: string }): Promise<void>;
  choose(choice: { orm?: Orm; database?: DatabaseChoice }): Promise<void>;
}

export function createStart(root: RootPresenter): StartPresenter {
  const host = hostOf(root);
  const state = createStore<StartState>(() => ({ step: 'choose', working: null, resetQuestion: null }));
  const submission = createSubmission();

  async function change(call: () => Promise<unknown>, next: () => Promise<void>): Promise<void> {
    await submission.run(() => call().then(next));
  }

  function show(step: StartStep): void {
    submission.clear();
    state.setState({ step });
  }

  const closeQuestion = (): void => state.setState({ resetQuestion: null });
  async function open(location: string): Promise<void> {
    await submission.run(async () => {
      const { offeredBackup } = await host.open({ location });
      await (offeredBackup ? root.refresh() : root.enter());
    });
  }

  return {
    state,
    submission,
    show,
    open,
    async create(currency, family, location) {
      await host.create({ currency, family, location });
      await root.enter();
    },
    async trySample() {
      state.setState({ working: 'sample' });
      await change(() => host.sample({ today: localDayOf(root.environment.nowMs()) }), root.enter);
      state.setState({ working: null });
    },
    async chooseFile() {
      if (!root.state.getState().status?.native) return show('open');
      const location = await host.browse({ to: 'open' });
      if (location !== null) await open(location);
    },
    connect: (server) => change(() => host.connect(server), root.enter),
    choose: (choice) => change(() => host.choose(choice), root.showStart),
    async askToReset() {
      await submission.run(async () =>
        state.setState({ resetQuestion: resetQuestionOf(await host.testingContents(), root.environment.locale) }),
      );
    },
    keepTesting: closeQuestion,
    async resetTesting() {
      const { resetQuestion } = state.getState();
      if (!resetQuestion) return;
      // After a refusal the question is closed and not renewed, or a second click would answer it unread.
      await change(() => host.resetTesting({ seen: resetQuestion.fingerprint }).finally(closeQuestion), root.showStart);
    },
  };
}
