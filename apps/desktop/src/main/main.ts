import electron from 'electron';
import { runDesktop } from './desktop.ts';

// Not awaited: Electron becomes ready only once this module has finished loading.
runDesktop(electron, process).catch((error: unknown) => {
  electron.dialog.showErrorBox('LEK could not start', error instanceof Error ? error.message : String(error));
  electron.app.exit(1);
});
