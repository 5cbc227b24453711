import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AppHost, MAX_EXIT_MS } from '@lek/host';
import { afterEach, expect, it, vi } from 'vitest';
import { family, launch } from './launch.ts';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** Makes the next close of a ledger wait. Returns what lets it go on. */
function holdClosing() {
  const held = Promise.withResolvers();
  const closing = vi.spyOn(AppHost.prototype, 'close').mockImplementationOnce(async function () {
    await held.promise;
    return this.close();
  });
  return async () => {
    held.resolve();
    await closing.mock.results[0].value;
  };
}

it('stays open for unsaved work, unless the user discards it', async () => {
  const { electron, window, answers, exited } = await launch();
  window.page.hasTyping = true;
  electron.app.quit();
  expect(window.isDestroyed()).toBe(false);
  answers.button = 1;
  electron.app.quit();
  expect(await exited).toBe(0);
});

it('exits at its deadline if the ledger never closes, and logs why', async () => {
  const { window, exited, home } = await launch();
  const release = holdClosing();
  const onExit = vi.fn();
  void exited.then(onExit);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  window.close();
  await vi.advanceTimersByTimeAsync(MAX_EXIT_MS - 1);
  expect(onExit).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  vi.useRealTimers();
  const codes = onExit.mock.calls.flat();
  await release();

  expect(codes).toEqual([1]);
  const [log] = readdirSync(join(home, 'logs'));
  expect(readFileSync(join(home, 'logs', log), 'utf8')).toContain('did not close within 10 s');
});

it('lets a launch during quitting open a window of its own, on its own file', async () => {
  const first = await launch();
  const { location } = await first.host.create({ currency: 'EUR', family, location: join(first.home, 'other.lek') });
  await first.host.create({ currency: 'USD', family });
  const release = holdClosing();
  first.window.close();

  const second = await launch({ home: first.home, argv: ['lek', location] }, first.computer);
  expect(await second.host.status()).toMatchObject({ state: 'open', location });
  await release();
  expect(await first.exited).toBe(0);
});

it('leaves the closed window alone, whatever was already on its way', async () => {
  const { electron, window, host, item, answers, exited } = await launch();
  const { location } = await host.create({ currency: 'EUR', family });
  const opened = vi.spyOn(AppHost.prototype, 'open');
  const release = holdClosing();
  window.close();

  answers.open = [location];
  electron.app.emit('second-instance', {}, [], '/', { location });
  electron.app.emit('open-file', { preventDefault() {} }, location);
  item('New Transaction').click();
  item('Open…').click();
  await release();
  expect(await exited).toBe(0);
  expect(opened).not.toHaveBeenCalled();
});
