import type { AppHost } from '@lek/host';
import type { MenuItemConstructorOptions as Item } from 'electron';
import manifest from '../../../../package.json' with { type: 'json' };
import type { Electron } from './electron.ts';

interface Actions {
  goTo(screen: string): void;
  openFile(location: string): void;
  newWindow(): void;
}

function menuOf(host: AppHost, recent: readonly string[], { goTo, openFile, newWindow }: Actions): Item[] {
  const onMac = process.platform === 'darwin';
  const separator: Item = { type: 'separator' };
  const browse = (): void => void host.browse('open').then((location) => location && openFile(location));
  // A single `&` in a label marks its access key.
  const recentItems = recent.map((location) => ({
    label: location.replaceAll('&', '&&'),
    click: () => openFile(location),
  }));
  const file: Item[] = [
    { label: 'New Transaction', accelerator: 'CmdOrCtrl+N', click: () => goTo('new') },
    { label: 'New Window', accelerator: 'CmdOrCtrl+Shift+N', click: () => newWindow() },
    separator,
    { label: 'Open…', accelerator: 'CmdOrCtrl+O', click: browse },
    { label: 'Open Recent', enabled: recent.length > 0, submenu: recentItems },
    { label: 'Ledgers and Data Access…', accelerator: 'CmdOrCtrl+,', click: () => goTo('start') },
    separator,
    { role: 'close' },
    ...(onMac ? [] : [{ role: 'quit' } as const]),
  ];
  const view: Item[] = [
    { role: 'reload' },
    separator,
    { role: 'resetZoom' },
    { role: 'zoomIn' },
    { role: 'zoomOut' },
    separator,
    { role: 'togglefullscreen' },
  ];
  const first: Item[] = onMac ? [{ role: 'appMenu' }] : [];
  const last: Item[] = onMac ? [] : [{ label: '&Help', submenu: [{ role: 'about' }] }];
  return [
    ...first,
    { label: '&File', submenu: file },
    { role: 'editMenu' },
    { label: '&View', submenu: view },
    { role: 'windowMenu' },
    ...last,
  ];
}

/** Sets the menu, and again whenever the recent ledgers may have changed. */
export async function keepMenu({ app, Menu }: Electron, host: AppHost, actions: Actions): Promise<void> {
  app.setAboutPanelOptions({
    applicationName: 'LEK',
    applicationVersion: manifest.version,
    credits: manifest.description,
  });
  for await (const { recent, state, kind, location } of host.watch()) {
    Menu.setApplicationMenu(Menu.buildFromTemplate(menuOf(host, recent, actions)));
    if (state === 'open' && kind === 'own' && !location.includes('://')) app.addRecentDocument(location);
  }
}
