import type { BrowserWindow } from 'electron';
import type { Electron } from './electron.ts';

const filters = [{ name: 'LEK ledger', extensions: ['lek'] }];

export async function browseForLedger(
  { dialog }: Electron,
  window: BrowserWindow,
  to: 'open' | 'save',
): Promise<string | null> {
  if (to === 'open') {
    const { filePaths } = await dialog.showOpenDialog(window, {
      title: 'Open a ledger',
      properties: ['openFile'],
      filters: [...filters, { name: 'All files', extensions: ['*'] }],
    });
    return filePaths[0] ?? null;
  }
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    title: 'Where to keep the ledger',
    defaultPath: 'family.lek',
    filters,
  });
  if (canceled) return null;
  return /\.lek$/i.test(filePath) ? filePath : `${filePath}.lek`;
}

export async function showProblem({ dialog }: Electron, window: BrowserWindow, error: unknown): Promise<void> {
  const detail = error instanceof Error ? error.message : String(error);
  await dialog.showMessageBox(window, { type: 'error', message: 'The ledger could not be opened', detail });
}

export function agreesToDiscard({ dialog }: Electron, window: BrowserWindow): boolean {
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
