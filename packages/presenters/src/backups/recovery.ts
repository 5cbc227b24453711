import type { HostStatus } from '@lek/contract';
import { createStore } from 'zustand/vanilla';
import { createSubmission, type Submission } from '../forms/submission.ts';
import type { Presenter, Readable } from '../presenter.ts';
import type { Session } from '../session/session.ts';
import { hostOf, type RootPresenter } from '../start/root.ts';
import { restoreWarning, showContents, type ContentsShown } from './contents.ts';

export interface RecoveryOffer {
  readonly path: string;
  readonly when: string;
  readonly contents: ContentsShown | null;
}

/** The offer of the latest good backup, for a ledger that will not open. */
export interface RecoveryPresenter extends Presenter {
  /** Null if there is none. */
  readonly state: Readable<{ readonly offer: RecoveryOffer | null }>;
  readonly submission: Submission;
  restore(): Promise<void>;
}

async function restoreFile(root: RootPresenter, file: string): Promise<void> {
  root.leaveWarning(restoreWarning(await hostOf(root).safety.restore({ file })));
  await root.enter();
}

export function createRecovery(root: RootPresenter): RecoveryPresenter {
  const { locale } = root.environment;
  const state = createStore<{ offer: RecoveryOffer | null }>(() => ({ offer: null }));
  const submission = createSubmission();
  const instant = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short' });

  async function look(): Promise<void> {
    const backup = await hostOf(root)
      .safety.latestBackup()
      .catch(() => null);
    if (!backup) return;
    const { path, atMs, contents } = backup;
    state.setState({ offer: { path, when: instant.format(atMs), contents: showContents(contents, locale) } });
  }

  return {
    state,
    submission,
    start() {
      void look();
      return () => {};
    },
    async restore() {
      const { offer } = state.getState();
      if (offer) await submission.run(() => restoreFile(root, offer.path));
    },
  };
}

/** What can be done with a backup that someone tried to open. */
export interface BackupOffer {
  readonly contents: ContentsShown | null;
  readonly submission: Submission;
  copy(): Promise<unknown>;
  restore(): Promise<unknown>;
  dismiss(): Promise<unknown>;
}

export function createBackupOffer(
  root: RootPresenter,
  { path: file, contents }: NonNullable<HostStatus['offeredBackup']>,
): BackupOffer {
  const submission = createSubmission();
  return {
    contents: showContents(contents, root.environment.locale),
    submission,
    copy: () => submission.run(() => hostOf(root).safety.copy({ file }).then(root.enter)),
    restore: () => submission.run(() => restoreFile(root, file)),
    dismiss: () => submission.run(root.dismissBackups),
  };
}

/** Goes on from the copy that was kept when the ledger's file was taken away. */
export async function restoreRescued({ ledger, notices, restoring }: Session, copy: string): Promise<void> {
  const rescued = (await ledger.backups.list()).backups.find(({ path }) => path === copy);
  if (!rescued) return notices.warn(`That copy is not among the backups. Restore it from its file: ${copy}`);
  await restoring(() => ledger.backups.restore(rescued));
  notices.tell('The copy is now the ledger, and saving works again');
}
