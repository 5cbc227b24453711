import { expect, it, onTestFinished, vi } from 'vitest';
import { MAX_TURN_WAIT_MS, queueWithDeadline } from '../src/access/access.ts';

it('refuses work that waits too long and never starts it, but lets long work finish', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const inTurn = queueWithDeadline();
  const [long, started] = [Promise.withResolvers(), []];
  const first = inTurn(() => long.promise);
  const late = inTurn(() => started.push('late')).catch((error) => error.code);

  await vi.advanceTimersByTimeAsync(MAX_TURN_WAIT_MS);
  expect(await late).toBe('UNAVAILABLE');
  const failing = inTurn(() => Promise.reject(new Error('refused'))).catch((error) => error.message);
  const next = inTurn(() => started.push('next'));
  long.resolve('done');
  expect(await Promise.all([first, failing, next])).toEqual(['done', 'refused', 1]);
  expect(started).toEqual(['next']);
});
