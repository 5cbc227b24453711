import { join } from 'node:path';
import { backends, scratchFolder, scratchLocation } from '@lek/testing';
import { expect, it, onTestFinished } from 'vitest';
import { Runner } from '../src/compare/runner.ts';
import { SCENARIOS } from '../src/compare/scenarios.ts';

/** Every scenario in turn, in this process: what `compare` does, without its dozens of workers. */
async function answersOf(subject, database) {
  const [runner, document] = [new Runner(), join(await scratchFolder(), 'sample.json')];
  await runner.writeSample(document, 300);
  await runner.open({ subject, location: await scratchLocation({ database }) });
  onTestFinished(() => runner.close());
  const answers = { import: (await runner.import(document)).answer };
  await runner.addRareWord();
  for (const scenario of Object.keys(SCENARIOS)) {
    await runner.prepare(scenario);
    answers[scenario] = (await runner.runRound(0)).answer;
  }
  return { ...answers, contents: await runner.contents(true) };
}

let baseline;

it.each(backends)('$orm on $database answers every scenario as the baseline does', async ({ orm, database }) => {
  baseline ??= await answersOf('driver', 'sqlite');
  expect(await answersOf(orm, database)).toEqual(baseline);
});
