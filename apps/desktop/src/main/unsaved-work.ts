import { setTimeout as after } from 'node:timers/promises';
import type { BrowserWindow } from 'electron';
import { APP_URL, HAS_UNSAVED_WORK } from '@lek/contract/channel';
import { agreesToDiscard } from './dialogs.ts';
import type { Electron } from './electron.ts';

export const MAX_PAGE_ANSWER_MS = 2000;

export interface UnsavedWork {
  /** True if nothing would be lost, or the user agrees to lose it. */
  mayDiscard(): Promise<boolean>;
  /** Loads the page afresh, without asking. */
  discard(): Promise<void>;
}

export function guardUnsavedWork(electron: Electron, window: BrowserWindow): UnsavedWork {
  const { webContents } = window;
  let discarding = 0;
  // Electron shows no question of its own for unsaved work. Preventing this event is what lets the page go.
  webContents.on('will-prevent-unload', (event) => {
    if (discarding > 0 || agreesToDiscard(electron, window)) event.preventDefault();
  });

  return {
    async mayDiscard() {
      if (webContents.isLoadingMainFrame() || webContents.isCrashed()) return true;
      // A page that does not answer may have typing in it.
      const unsaved: unknown = await Promise.race([
        webContents.executeJavaScript(HAS_UNSAVED_WORK).catch(() => true),
        after(MAX_PAGE_ANSWER_MS, true, { ref: false }),
      ]);
      return !window.isDestroyed() && (!unsaved || agreesToDiscard(electron, window));
    },
    async discard() {
      discarding++;
      // With no `#` this is a new document. The old one would hold a change of screen back, and ask again.
      await window.loadURL(APP_URL).catch(() => {});
      discarding--;
    },
  };
}
