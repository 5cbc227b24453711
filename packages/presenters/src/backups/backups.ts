import type { Backup, Outputs, Restored } from '@lek/contract';
import { createStore } from 'zustand/vanilla';
import { createSubmission, type Submission } from '../forms/submission.ts';
import { createQuery, type Query } from '../loading/query.ts';
import type { Presenter, Readable } from '../presenter.ts';
import type { Session } from '../session/session.ts';
import type { RootPresenter } from '../start/root.ts';
import { restoreWarning, showContents, type ContentsShown } from './contents.ts';

export interface BackupRow {
  readonly name: string;
  readonly path: string;
  readonly when: string;
  readonly reason: string;
  readonly size: string;
  /** Null if the file is damaged. */
  readonly contents: ContentsShown | null;
  readonly isOnlyCopy: boolean;
  readonly canRestore: boolean;
}

export interface BackupList extends Omit<Outputs['backups']['list'], 'backups'> {
  readonly rows: readonly BackupRow[];
}

export type BackupQuestion = { readonly to: 'restore' | 'remove'; readonly row: BackupRow } | 'file' | 'folder';

export interface BackupsPresenter extends Presenter {
  /** False where the ledger is a server's, whose files nobody may name from outside. */
  readonly isLocal: boolean;
  readonly list: Query<BackupList>;
  readonly submission: Submission;
  /** `asking` is the open dialog. Undo takes back neither a restore nor a removal, so they ask first. */
  readonly state: Readable<{ readonly asking: BackupQuestion | null }>;
  ask(about: BackupQuestion | null): void;
  backUpNow(): Promise<void>;
  cancelBackup(): void;
  restore(row: BackupRow): Promise<void>;
  restoreFile(file: string): Promise<void>;
  remove(row: BackupRow): Promise<void>;
  /** An empty folder goes back to the usual one. */
  chooseFolder(folder: string): Promise<void>;
}

export function createBackups(session: Session, root: RootPresenter): BackupsPresenter {
  const host = root.state.getState().status?.kind === 'server' ? null : root.connection.host;
  const { ledger, notices, format, t, environment } = session;
  const state = createStore<ReturnType<BackupsPresenter['state']['getState']>>(() => ({ asking: null }));
  const submission = createSubmission();
  let backingUp = new AbortController();
  const megabytes = new Intl.NumberFormat(environment.locale, {
    style: 'unit',
    unit: 'megabyte',
    minimumFractionDigits: 1,
    maximumFractionDigits: 1,
  });
  const rowOf = ({ name, path, atMs, reason, bytes, contents, isOnlyCopy }: Backup): BackupRow => ({
    name,
    path,
    when: format.instant(atMs),
    reason: t(`backups.reason.${reason}`),
    size: megabytes.format(bytes / 1e6),
    contents: showContents(contents, environment.locale),
    isOnlyCopy,
    canRestore: contents !== null && reason !== 'failed-the-check',
  });
  const list = createQuery(session, {
    kinds: ['participant'],
    input: () => session.state.getState().halt?.copy,
    async load() {
      const { backups, ...rest } = await ledger.backups.list();
      return { ...rest, rows: backups.map(rowOf) };
    },
  });

  async function submit(work: () => Promise<void>): Promise<void> {
    if (await submission.run(work)) state.setState({ asking: null });
    await list.reload();
  }

  function restore(done: string, call: () => Promise<Restored | undefined>): Promise<void> {
    return submit(async () => {
      const restored = await session.restoring(call);
      const warning = restored && restoreWarning(restored);
      if (warning) notices.warn(`${done}. ${warning}`);
      else notices.tell(done);
    });
  }

  return {
    isLocal: host !== null,
    list,
    state,
    submission,
    start: list.start,
    ask(asking) {
      submission.clear();
      state.setState({ asking });
    },
    backUpNow: () =>
      submit(async () => {
        const { signal } = (backingUp = new AbortController());
        try {
          await ledger.backups.create(undefined, { signal });
          notices.tell(t('backups.backedUp'));
        } catch (error) {
          if (!signal.aborted) throw error;
          notices.tell(t('backups.cancelled'));
        }
      }),
    cancelBackup: () => backingUp.abort(),
    restore: ({ name, when }) =>
      restore(t('backups.restored', { when }), async () => (await ledger.backups.restore({ name })).restored),
    restoreFile: (file) => restore(t('backups.restoredFile'), async () => host?.safety.restore({ file })),
    remove: ({ name, when }) =>
      submit(() => ledger.backups.remove({ name }).then(() => notices.tell(t('backups.deleted', { when })))),
    chooseFolder: (typed) =>
      submit(async () => {
        const folder = typed.trim() || null;
        await host?.safety.chooseBackupFolder({ folder });
        notices.tell(folder ? t('backups.folderChosen', { folder }) : t('backups.usualFolderChosen'));
      }),
  };
}
