import { APP_URL } from '@lek/contract/channel';
import type { Places } from '@lek/host/settings';
import type { BrowserWindow, IpcMainEvent } from 'electron';
import type { Electron } from './electron.ts';
import { guardUnsavedWork, type UnsavedWork } from './unsaved-work.ts';
import { openWindow } from './window.ts';

/** The app's windows, which all show the one open ledger. */
export class Windows {
  readonly #electron: Electron;
  readonly #places: Places;
  /** The one last in front comes last. */
  readonly #open = new Map<BrowserWindow, UnsavedWork>();

  constructor(electron: Electron, places: Places) {
    this.#electron = electron;
    this.#places = places;
  }

  /** What menus and dialogs act on. The app outlives its last window while the ledger closes. */
  front(): BrowserWindow | undefined {
    return [...this.#open.keys()].at(-1);
  }

  /** A window with nothing loaded in it yet. */
  add(): BrowserWindow {
    const window = openWindow(this.#electron, this.#places, {
      beside: this.front(),
      openLink: (url) => this.open(url),
    });
    const unsavedWork = guardUnsavedWork(this.#electron, window);
    this.#open.set(window, unsavedWork);
    window.on('focus', () => this.#open.delete(window) && this.#open.set(window, unsavedWork));
    window.on('closed', () => this.#open.delete(window));
    return window;
  }

  open(url: string = APP_URL): void {
    if (this.front())
      this.add()
        .loadURL(url)
        .catch(() => {});
  }

  isOurPage({ sender, senderFrame }: IpcMainEvent): boolean {
    const isOurs = [...this.#open.keys()].some(({ webContents }) => webContents === sender);
    return isOurs && senderFrame === sender.mainFrame && senderFrame.url.startsWith(APP_URL);
  }

  /** Does what changes the ledger, once every window with unsaved typing has been asked, and starts them all afresh. */
  async afterAsking(change: () => Promise<unknown>): Promise<void> {
    const asked = [...this.#open].toReversed();
    for (const [window, unsavedWork] of asked) if (!window.isDestroyed() && !(await unsavedWork.mayDiscard())) return;
    if (!this.front()) return;
    await change();
    await Promise.all(asked.flatMap(([window, unsavedWork]) => (window.isDestroyed() ? [] : unsavedWork.discard())));
  }
}
