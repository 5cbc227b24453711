import type { Inputs } from '@lek/contract';
import type { Criteria } from '@lek/domain';
import { createStore } from 'zustand/vanilla';
import type { Presenter, Readable } from '../presenter.ts';
import type { Session } from '../session/session.ts';

export type ExportFormat = Inputs['exports']['file']['format'];

export interface Download {
  readonly name: string;
  readonly extension: 'csv' | 'json' | 'journal';
  text(options: { signal: AbortSignal }): AsyncIterable<string>;
}

export interface DownloadPresenter extends Presenter {
  /** The name of the download that is being made. */
  readonly state: Readable<{ readonly making: string | null }>;
  download(download: Download): Promise<void>;
  cancel(): void;
}

export function ledgerExport(
  { ledger }: Session,
  name: string,
  format: ExportFormat,
  criteria: Criteria = {},
): Download {
  return {
    name,
    extension: format === 'transactions' ? 'csv' : format,
    async *text(options) {
      yield* await ledger.exports.file({ format, criteria }, options);
    },
  };
}

/** `save` gets a file only once it is whole. */
export function createDownloadPresenter(
  session: Session,
  save: (fileName: string, pieces: string[]) => void,
): DownloadPresenter {
  const state = createStore<{ making: string | null }>(() => ({ making: null }));
  let running = new AbortController();

  function cancel(): void {
    running.abort();
    state.setState({ making: null });
  }

  return {
    state,
    cancel,
    start: () => cancel,
    async download(download) {
      running.abort();
      const { signal } = (running = new AbortController());
      state.setState({ making: download.name });
      try {
        const pieces: string[] = [];
        for await (const piece of download.text({ signal })) pieces.push(piece);
        const name = download.name.replaceAll(/[^\p{L}\p{M}\p{N}]+/gu, '-').toLowerCase();
        if (!signal.aborted) save(`lek-${name}-${session.today()}.${download.extension}`, pieces);
      } catch (error) {
        if (!signal.aborted) session.notices.complain(error);
      }
      if (!signal.aborted) state.setState({ making: null });
    },
  };
}
