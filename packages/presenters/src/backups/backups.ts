import type { Backup, BackupReason, HostClient, Outputs } from '@lek/contract';
import { createStore } from 'zustand/vanilla';
import { createSubmission, type Submission } from '../forms/submission.ts';
import { createQuery, type Query } from '../loading/query.ts';
import type { Presenter, Readable } from '../presenter.ts';
import type { Session } from '../session/session.ts';

const REASON_WORDS: Readonly<Record<BackupReason, string>> = {
  daily: 'Daily',
  manual: 'Made by hand',
  'before-upgrade': 'Before an upgrade',
  'before-restore': 'Before a restore',
};

export interface BackupRow {
  readonly name: string;
  readonly when: string;
  readonly reason: string;
  readonly size: string;
}

export interface BackupList extends Omit<Outputs['backups']['list'], 'backups'> {
  readonly rows: readonly BackupRow[];
}

export interface BackupsPresenter extends Presenter {
  readonly list: Query<BackupList>;
  readonly submission: Submission;
  /** `asking` is the open dialog. A restore replaces everyone's books, so unlike other changes it asks first. */
  readonly state: Readable<{ readonly asking: BackupRow | 'file' | 'folder' | null }>;
  ask(about: BackupRow | 'file' | 'folder' | null): void;
  backUpNow(): Promise<void>;
  restore(row: BackupRow): Promise<void>;
  restoreFile(file: string): Promise<void>;
  /** An empty folder goes back to the usual one. */
  chooseFolder(folder: string): Promise<void>;
}

/** `host` is null where the ledger is a server's, whose files nobody may name from outside. */
export function createBackups(session: Session, host: HostClient | null): BackupsPresenter {
  const { ledger, notices, format, environment } = session;
  const state = createStore<ReturnType<BackupsPresenter['state']['getState']>>(() => ({ asking: null }));
  const submission = createSubmission();
  const megabytes = new Intl.NumberFormat(environment.locale, {
    style: 'unit',
    unit: 'megabyte',
    minimumFractionDigits: 1,
    maximumFractionDigits: 1,
  });
  const rowOf = ({ name, atMs, reason, bytes }: Backup): BackupRow => ({
    name,
    when: format.instant(atMs),
    reason: REASON_WORDS[reason],
    size: megabytes.format(bytes / 1e6),
  });
  const list = createQuery(session, {
    kinds: ['participant'],
    input: () => null,
    async load() {
      const { backups, ...rest } = await ledger.backups.list();
      return { ...rest, rows: backups.map(rowOf) };
    },
  });

  async function submit(done: string, work: () => Promise<unknown>): Promise<void> {
    if (!(await submission.run(work))) return;
    state.setState({ asking: null });
    notices.tell(done);
    await list.reload();
  }

  return {
    list,
    state,
    submission,
    start: list.start,
    ask(asking) {
      submission.clear();
      state.setState({ asking });
    },
    backUpNow: () => submit('Backed up and checked', () => ledger.backups.create()),
    restore: ({ name, when }) => submit(`The ledger is as it was on ${when}`, () => ledger.backups.restore({ name })),
    restoreFile: (file) => submit('Restored the backup', async () => host?.safety.restore({ file })),
    chooseFolder: (folder) =>
      submit('New backups go to that folder', async () =>
        host?.safety.chooseBackupFolder({ folder: folder.trim() || null }),
      ),
  };
}
