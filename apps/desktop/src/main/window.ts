import { builtFile } from '@lek/host/built-files';
import { readSettings, saveSettings, type Places, type WindowPlace } from '@lek/host/settings';
import type { BrowserWindow, Rectangle } from 'electron';
import { isAppAddress } from '@lek/contract/channel';
import { offerContextMenu } from './context-menu.ts';
import type { Electron } from './electron.ts';

const FIRST_SIZE = { width: 1280, height: 820 };
const STEP_ASIDE_PX = 32;
const LEAST_VISIBLE_PX = 80;

type OpenLink = (url: string) => void;

/** A little aside, so that it is seen to be a second one. */
function placeBeside(window: BrowserWindow): WindowPlace {
  const { x, y, width, height } = window.getNormalBounds();
  return { x: x + STEP_ASIDE_PX, y: y + STEP_ASIDE_PX, width, height, maximized: false };
}

function isWithinReach({ x, y, width }: WindowPlace, area: Rectangle): boolean {
  const across = Math.min(x + width, area.x + area.width) - Math.max(x, area.x);
  return (
    across >= LEAST_VISIBLE_PX && y >= area.y - LEAST_VISIBLE_PX / 8 && y <= area.y + area.height - LEAST_VISIBLE_PX
  );
}

function denyEverythingElse({ session }: Electron, { webContents }: BrowserWindow, openLink: OpenLink): void {
  // Reloading counts as a navigation, to our own page.
  webContents.on('will-navigate', (event) => isAppAddress(event.url) || event.preventDefault());
  webContents.on('will-attach-webview', (event) => event.preventDefault());
  // A link to one of our screens gets a window made here, with these same guards, and never one of Chromium's making.
  webContents.setWindowOpenHandler(({ url }) => {
    if (isAppAddress(url)) openLink(url);
    return { action: 'deny' };
  });
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  session.defaultSession.setPermissionCheckHandler(() => false);
}

export function openWindow(
  electron: Electron,
  places: Places,
  { beside, openLink }: { beside?: BrowserWindow; openLink: OpenLink },
): BrowserWindow {
  const last = beside ? placeBeside(beside) : readSettings(places).window;
  // The screen that it was on may have been unplugged.
  const fits = last && electron.screen.getAllDisplays().some(({ workArea }) => isWithinReach(last, workArea));
  const window = new electron.BrowserWindow({
    ...(fits ? { x: last.x, y: last.y, width: last.width, height: last.height } : FIRST_SIZE),
    minWidth: 400,
    minHeight: 500,
    title: 'LEK',
    backgroundColor: electron.nativeTheme.shouldUseDarkColors ? '#17191c' : '#f6f7f8',
    webPreferences: {
      preload: builtFile('backend/preload.cjs'),
      contextIsolation: true,
      // `app.enableSandbox()` adds nothing to this, and undoes the --no-sandbox that some systems need.
      sandbox: true,
      nodeIntegration: false,
      // For the PDF viewer, which shows receipts.
      plugins: true,
      // Its dictionaries would be fetched from the network.
      spellcheck: false,
    },
  });
  if (last?.maximized) window.maximize();

  denyEverythingElse(electron, window, openLink);
  offerContextMenu(electron, window, openLink);
  window.on('close', () =>
    saveSettings(places, { window: { ...window.getNormalBounds(), maximized: window.isMaximized() } }),
  );
  return window;
}
