import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { AppHost, appRouter } from '@lek/host';
import { absolute } from '@lek/database/location';
import { ORMS } from '@lek/contract/orms';
import { placesOf } from '@lek/host/settings';
import { APP_EXTRAS, appLab } from '@lek/lab/app-extras';
import { RPCHandler } from '@orpc/server/message-port';
import { APP_URL, PORT_CHANNEL } from '@lek/contract/channel';
import { browseForLedger, showProblem } from './dialogs.ts';
import type { Electron } from './electron.ts';
import { keepMenu } from './menu.ts';
import { quitWithLastWindow } from './quit.ts';
import { registerScheme, serveRenderer } from './renderer-files.ts';
import { Windows } from './windows.ts';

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
  const windows = new Windows(electron, places);
  const first = windows.add();
  const host = new AppHost({
    ...APP_EXTRAS,
    // Node's own `fork` needs the RunAsNode fuse, which is off.
    lab: appLab((worker) => electron.utilityProcess.fork(worker)),
    places,
    location,
    orm: ORMS.find((orm) => orm === launch.env.LEK_ORM),
    onSql: launch.env.LEK_LOG_SQL ? (sql) => console.error(sql) : undefined,
    browse: (to) => browseForLedger(electron, windows.front(), places, to),
    fetch: (request) => net.fetch(request, { credentials: 'omit' }),
  });

  const rpc = new RPCHandler(appRouter(host));
  ipcMain.on(PORT_CHANNEL, (event) => {
    const [port] = event.ports;
    if (!port || !windows.isOurPage(event)) return port?.close();
    rpc.upgrade(port);
    port.start();
  });

  const goTo = (screen: string): void =>
    void windows
      .front()
      ?.loadURL(`${APP_URL}#/${screen}`)
      .catch(() => {});
  openFile = (path) =>
    void windows
      .afterAsking(() => host.open(path))
      .catch((error: unknown) => showProblem(electron, windows.front(), error));
  app.on('second-instance', (_event, _argv, _folder, data) => {
    const window = windows.front();
    if (!window) return;
    if (window.isMinimized()) window.restore();
    window.focus();
    const asked: unknown = Object(data).location;
    if (typeof asked === 'string') openFile(asked);
  });
  quitWithLastWindow(electron, host);

  void keepMenu(electron, host, { goTo, openFile, newWindow: () => windows.open() });
  // Loading is cut short, and no harm done, if the user closes the window or opens a file first.
  await first.loadURL(APP_URL).catch((error: NodeJS.ErrnoException) => {
    if (!first.isDestroyed() && error.code !== 'ERR_ABORTED') throw error;
  });
}
