import { AppHost, appRouter } from '@lek/host';
import { placesOf } from '@lek/host/settings';
import { appLab } from '@lek/lab/app-extras';
import { chartsOf, createComparison, createSqlPanel } from '@lek/presenters';
import { scratchFolder } from '@lek/testing';
import { createRouterClient } from '@orpc/server';
import { expect, it, onTestFinished } from 'vitest';
import { operationsWith } from '../../lab/src/compare/built.ts';
import { soon } from './window.ts';

async function app(lab = {}) {
  const host = new AppHost({ places: placesOf(await scratchFolder()), lab: { ...appLab(), ...lab } });
  onTestFinished(() => host.close());
  return createRouterClient(appRouter(host));
}

it('keeps a write in view in the SQL panel while the screens reload', async () => {
  const { host, ledger } = await app();
  await host.create({ currency: 'USD', family: { participants: [{ name: 'Ann' }], accounts: [], categories: [] } });
  let nowMs = 0;
  const panel = createSqlPanel({ connection: { host } }, () => nowMs);
  onTestFinished(panel.start());
  const latest = () => panel.state.getState().calls[0]?.procedure;

  await ledger.family.save({ participants: [{ name: 'Bob' }] });
  await ledger.reports.summary({});
  await expect.poll(latest, soon).toBe('reports.summary');
  expect(panel.state.getState().shown.procedure).toBe('family.save');

  nowMs += 5000;
  await ledger.transactions.count({});
  await expect.poll(latest, soon).toBe('transactions.count');
  expect(panel.state.getState().shown).toMatchObject({ procedure: 'transactions.count', statementCount: 1 });
  expect(JSON.stringify(panel.state.getState())).not.toContain('Bob');
});

it('runs all that the database allows, and stops the work when it is cancelled', async () => {
  const asked = Promise.withResolvers();
  const { host } = await app({
    operations: async () => operationsWith({ prisma: {}, typeorm: {}, 'mikro-orm': {} }),
    async *compare(request, signal) {
      yield { kind: 'progress', label: 'Save', fraction: 0.5 };
      asked.resolve({ request, signal });
      await new Promise((resolve) => signal.addEventListener('abort', resolve));
    },
  });
  const comparison = createComparison({ connection: { host } });
  onTestFinished(comparison.start());
  await expect.poll(() => comparison.state.getState().chosen?.name, soon).toBe('page');

  const running = comparison.run('all');
  const { request, signal } = await asked.promise;
  expect(request.operations).toContain('import');
  expect(request.operations).not.toContain('callers');
  expect(comparison.state.getState().progress).toMatchObject({ label: 'Save' });
  comparison.cancel();
  await running;
  expect(signal.aborted).toBe(true);
  expect(comparison.state.getState()).toMatchObject({ progress: null, problem: null });
});

it('draws each bar against the longest, and says how it stands to the baseline', () => {
  const measurements = [
    { subject: 'driver', medianMs: 2, statementCount: 5, peakMb: 80 },
    { subject: 'prisma', medianMs: 8, statementCount: 5, peakMb: 160 },
  ];
  expect(chartsOf({ measurements }, 'en-US')[0]).toEqual({
    title: 'Median time',
    baseline: 0.25,
    bars: [
      { subject: 'driver', figure: '2.0 ms', ratio: '', length: 0.25 },
      { subject: 'prisma', figure: '8.0 ms', ratio: '4.0×', length: 1 },
    ],
  });
});
