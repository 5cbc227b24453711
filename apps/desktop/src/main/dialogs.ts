import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { readSettings, type Places } from '@lek/host/settings';
import type { BrowserWindow } from 'electron';
import type { Electron } from './electron.ts';

const filters = [{ name: 'LEK ledger', extensions: ['lek'] }];

/** Left to itself, Electron starts every dialog in Downloads. */
function folderOfLastLedger(places: Places): string {
  const files = readSettings(places).recent.filter(
    (location) => isAbsolute(location) && location !== places.sampleLedger,
  );
  return files.map((file) => dirname(file)).find((folder) => existsSync(folder)) ?? places.data;
}

export async function browseForLedger(
  { dialog }: Electron,
  window: BrowserWindow | undefined,
  places: Places,
  to: 'open' | 'save',
): Promise<string | null> {
  if (!window) return null;
  const folder = folderOfLastLedger(places);
  if (to === 'open') {
    const { filePaths } = await dialog.showOpenDialog(window, {
      title: 'Open a ledger',
      defaultPath: folder,
      properties: ['openFile'],
      filters: [...filters, { name: 'All files', extensions: ['*'] }],
    });
    return filePaths[0] ?? null;
  }
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    title: 'Where to keep the ledger',
    defaultPath: join(folder, 'family.lek'),
    filters,
  });
  if (canceled) return null;
  return /\.lek$/i.test(filePath) ? filePath : `${filePath}.lek`;
}

export async function showProblem(
  { dialog }: Electron,
  window: BrowserWindow | undefined,
  error: unknown,
): Promise<void> {
  if (!window) return;
  const detail = error instanceof Error ? error.message : String(error);
  await dialog.showMessageBox(window, { type: 'error', message: 'The ledger could not be opened', detail });
}

export function agreesToDiscard({ dialog }: Electron, window: BrowserWindow): boolean {
  // The question is about this window's typing, which may lie behind another's.
  window.focus();
  const buttons = ['Keep editing', 'Discard'];
  const detail = 'What you typed here has not been saved.';
  return (
    dialog.showMessageBoxSync(window, {
      type: 'question',
      message: 'Leave without saving?',
      detail,
      buttons,
      cancelId: 0,
    }) === 1
  );
}
