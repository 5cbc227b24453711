import { EXIT_OVERDUE, MAX_EXIT_MS, type AppHost } from '@lek/host';
import type { Electron } from './electron.ts';

export function quitWithLastWindow({ app }: Electron, host: AppHost): void {
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', (event) => {
    event.preventDefault();
    // There is no window left to take a second launch's file, so that launch must open its own.
    app.releaseSingleInstanceLock();
    const overdue = setTimeout(() => {
      host.log.note(EXIT_OVERDUE);
      app.exit(1);
    }, MAX_EXIT_MS);
    void host
      .close()
      .catch((error: unknown) => host.log.failure('the ledger could not be closed', error))
      .then(() => {
        clearTimeout(overdue);
        app.exit(0);
      });
  });
}
