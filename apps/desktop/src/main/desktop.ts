import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { AppHost, appRouter } from '@lek/host';
import { absolute } from '@lek/database/location';
import { ORMS } from '@lek/contract/orms';
import { placesOf } from '@lek/host/settings';
import { APP_EXTRAS, appLab } from '@lek/lab/app-extras';
import { RPCHandler } from '@orpc/server/message-port';
import type { BrowserWindow, IpcMainEvent } from 'electron';
import { APP_URL, PORT_CHANNEL } from '@lek/contract/channel';
import { browseForLedger, showProblem } from './dialogs.ts';
import type { Electron } from './electron.ts';
import { keepMenu } from './menu.ts';
import { quitWithLastWindow } from './quit.ts';
import { registerScheme, serveRenderer } from './renderer-files.ts';
import { guardUnsavedWork } from './unsaved-work.ts';
import { openWindow } from './window.ts';

function isOurPage({ sender, senderFrame }: IpcMainEvent, window: BrowserWindow): boolean {
  if (window.isDestroyed()) return false;
  return sender === window.webContents && senderFrame === sender.mainFrame && senderFrame.url.startsWith(APP_URL);
}

/** A ledger that was double-clicked, or else the one that the `lek` command named. */
function ledgerAskedFor({ argv, env }: Pick<NodeJS.Process, 'argv' | 'env'>): string | undefined {
  const file = argv.findLast((word) => !word.startsWith('-') && /\.lek$/i.test(word));
  const location = file ?? (env.LEK_DB || undefined);
  return location && absolute(location);
}

export async function runDesktop(electron: Electron, launch: Pick<NodeJS.Process, 'argv' | 'env'>): Promise<void> {
  const { app, ipcMain, net } = electron;
  const places = placesOf(launch.env.LEK_HOME);
  let location = ledgerAskedFor(launch);

  const profile = join(places.data, 'window');
  mkdirSync(profile, { recursive: true });
  app.setName('LEK');
  app.setPath('userData', profile);
  if (!app.requestSingleInstanceLock({ location })) return app.quit();
  registerScheme(electron);

  // On macOS the file that started the app arrives as an event, before the app is ready.
  let openFile = (path: string): void => void (location = path);
  app.on('open-file', (event, path) => {
    event.preventDefault();
    openFile(path);
  });
  await app.whenReady();

  serveRenderer(electron);
  const window = openWindow(electron, places);
  const host = new AppHost({
    ...APP_EXTRAS,
    // Node's own `fork` needs the RunAsNode fuse, which is off.
    lab: appLab((worker) => electron.utilityProcess.fork(worker)),
    places,
    location,
    orm: ORMS.find((orm) => orm === launch.env.LEK_ORM),
    onSql: launch.env.LEK_LOG_SQL ? (sql) => console.error(sql) : undefined,
    browse: (to) => browseForLedger(electron, window, places, to),
    fetch: (request) => net.fetch(request, { credentials: 'omit' }),
  });

  const rpc = new RPCHandler(appRouter(host));
  ipcMain.on(PORT_CHANNEL, (event) => {
    const [port] = event.ports;
    if (!port || !isOurPage(event, window)) return port?.close();
    rpc.upgrade(port);
    port.start();
  });

  // The app outlives its window while the ledger closes, and a closed window throws when it is used.
  function goTo(screen: string): void {
    if (!window.isDestroyed()) window.loadURL(`${APP_URL}#/${screen}`).catch(() => {});
  }
  const unsavedWork = guardUnsavedWork(electron, window);
  async function switchTo(path: string): Promise<void> {
    if (window.isDestroyed() || !(await unsavedWork.mayDiscard())) return;
    await host.open(path);
    if (!window.isDestroyed()) await unsavedWork.discard();
  }
  openFile = (path) => void switchTo(path).catch((error: unknown) => showProblem(electron, window, error));
  app.on('second-instance', (_event, _argv, _folder, data) => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
    const asked: unknown = Object(data).location;
    if (typeof asked === 'string') openFile(asked);
  });
  quitWithLastWindow(electron, host);

  void keepMenu(electron, host, { goTo, openFile });
  // Loading is cut short, and no harm done, if the user closes the window or opens a file first.
  await window.loadURL(APP_URL).catch((error: NodeJS.ErrnoException) => {
    if (!window.isDestroyed() && error.code !== 'ERR_ABORTED') throw error;
  });
}
