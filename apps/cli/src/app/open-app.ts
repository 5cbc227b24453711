import { AppHost, EXIT_OVERDUE, MAX_EXIT_MS } from '@lek/host';
import { APP_EXTRAS } from '@lek/lab/app-extras';
import { serveLocally } from '@lek/server';
import { sayTesting, type GlobalOptions } from '../ledger-options.ts';
import { askedToStop, print, say } from '../terminal.ts';
import { electronRuntime, runElectron } from './electron.ts';

function exitOverdue(): never {
  say(EXIT_OVERDUE);
  process.exit(1);
}

async function openInBrowser({ db, orm, logSql }: GlobalOptions): Promise<void> {
  const stopped = askedToStop();
  // From the signal on, and not from the close, since opening the ledger can hang too.
  void stopped.then(() => setTimeout(exitOverdue, MAX_EXIT_MS).unref());
  const host = new AppHost({
    location: db,
    orm,
    onSql: logSql ? say : undefined,
    ...APP_EXTRAS,
  });
  try {
    const server = await serveLocally(host);
    await print(server.url);
    say('LEK is running at the address above, for you alone. Press Ctrl+C to stop it.');
    const { problem, kind, location } = await host.status();
    if (kind === 'testing') sayTesting(location);
    if (problem) say(`The ledger did not open: ${problem}`);
    // A script that reads the address wants no window.
    if (process.stdout.isTTY) await import('open').then(({ default: open }) => open(server.url)).catch(() => {});
    await stopped;
    await server.close();
  } finally {
    await host.close();
  }
}

export async function openApp(options: GlobalOptions & { browser?: boolean }): Promise<void> {
  if (!options.browser) {
    const runtime = await electronRuntime();
    const obstacle = 'obstacle' in runtime ? runtime.obstacle : await runElectron(runtime.path, options);
    if (obstacle === undefined) return;
    say(`The desktop window cannot open (${obstacle}), so LEK is served to your browser instead.`);
  }
  await openInBrowser(options);
}
