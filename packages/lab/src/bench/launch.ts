import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Browser } from '@playwright/test';
import { ACCOUNTS, CATEGORIES, PARTICIPANTS } from '@lek/sample/family';
import { medianTimes } from '../timing/rounds.ts';
import { against, type Benchmark } from './benchmark.ts';
import { LEK, runLek } from './programs.ts';

/** From starting the process to an Overview that has its figures and charts, in a page with an empty cache. */
async function launchMs(browser: Browser, home: string, args: readonly string[]): Promise<number> {
  const page = await browser.newPage({ reducedMotion: 'reduce' });
  const env = { ...process.env, LEK_HOME: home };
  const startMs = performance.now();
  const app = spawn(process.execPath, [LEK, '--browser', ...args], { env, stdio: ['ignore', 'pipe', 'ignore'] });
  const closed = once(app, 'close');
  try {
    let [waiting, lastAnswerMs] = [0, Number.NaN];
    const isCall = (request: { url(): string }): boolean => !request.url().includes('watch');
    page.on('request', (request) => (waiting += Number(isCall(request))));
    page.on('requestfinished', (request) => {
      if (isCall(request)) [waiting, lastAnswerMs] = [waiting - 1, performance.now()];
    });
    page.on('requestfailed', (request) => (waiting -= Number(isCall(request))));

    for await (const url of createInterface(app.stdout)) {
      await page.goto(url);
      break;
    }
    await page.getByRole('heading', { level: 1, name: 'Overview' }).waitFor();
    const shownMs = performance.now();
    do await page.waitForTimeout(300);
    while (waiting > 0 || performance.now() - lastAnswerMs < 300);
    return Math.max(shownMs, lastAnswerMs) - startMs;
  } finally {
    await page.close();
    app.kill();
    await closed;
  }
}

export const launch: Benchmark = {
  name: 'launch',
  about: '`lek --browser`, from launch to the last answer that the Overview waits for, against an empty ledger',
  async *run({ transactions, orms, sampleLedger, scratch }) {
    const { chromium } = await import('@playwright/test');
    const { findChromium } = await import('../../../../e2e/fixtures/chromium.ts');
    const ledgers = [await sampleLedger(transactions), scratch('empty.lek')];
    // With nobody in it, a ledger opens on the Start screen.
    const family = { lek: 1, currency: 'USD', participants: PARTICIPANTS, accounts: ACCOUNTS, categories: CATEGORIES };
    writeFileSync(scratch('empty.json'), JSON.stringify(family));
    await runLek(['import', scratch('empty.json'), '--db', scratch('empty.lek')]);
    const { executablePath, env } = await findChromium();
    const browser = await chromium.launch({ executablePath, env: { ...process.env, ...env }, args: ['--disable-gpu'] });
    try {
      for (const orm of orms) {
        const times = await medianTimes(ledgers, { warmUp: 1, rounds: 5 }, (ledger) =>
          launchMs(browser, scratch('home'), ['--db', ledger, '--orm', orm]),
        );
        yield against('an empty ledger', { ratio: 1.5 })('Launch to Overview', orm, times);
      }
    } finally {
      await browser.close();
    }
  },
};
