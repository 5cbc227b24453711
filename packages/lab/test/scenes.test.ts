import { join } from 'node:path';
import { backends, scratchFolder, scratchLocation } from '@lek/testing';
import { expect, it, onTestFinished } from 'vitest';
import { Performer } from '../src/compare/performer.ts';
import { SCENES } from '../src/compare/scenes.ts';

/** Every scene in turn, in this process: what `compare` does, without its dozens of workers. */
async function answersOf(subject, database) {
  const [performer, document] = [new Performer(), join(await scratchFolder(), 'sample.json')];
  await performer.writeSample(document, 300);
  await performer.open({ subject, location: await scratchLocation({ database }) });
  onTestFinished(() => performer.close());
  const answers = { import: (await performer.import(document)).answer };
  await performer.addRareWord();
  for (const scene of Object.keys(SCENES)) {
    await performer.stage(scene);
    answers[scene] = (await performer.perform(0)).answer;
  }
  return { ...answers, contents: await performer.contents(true) };
}

let floor;

it.each(backends)('$orm on $database answers every scene as the floor does', async ({ orm, database }) => {
  floor ??= await answersOf('driver', 'sqlite');
  expect(await answersOf(orm, database)).toEqual(floor);
});
