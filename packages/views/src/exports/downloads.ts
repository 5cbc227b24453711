import { createDownloadPresenter, type DownloadPresenter } from '@lek/presenters';
import { usePresenter } from '../app/session.ts';

const KEEP_URL_MS = 60_000;

function saveFile(fileName: string, pieces: string[]): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob(pieces, { type: 'application/octet-stream' }));
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
}

export function useDownloads(): DownloadPresenter {
  return usePresenter((session) => createDownloadPresenter(session, saveFile));
}
