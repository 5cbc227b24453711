import { against, type Benchmark } from './benchmark.ts';
import { runLek } from './programs.ts';
import { builtTrials } from './scenarios.ts';

export const documentImport: Benchmark = {
  name: 'import',
  about:
    "`lek import` of a ledger document, the whole process, against the driver's time to store the same rows and indexes",
  async *run({ transactions, orms, sampleExport, scratch }) {
    const document = await sampleExport(transactions, 'json');
    // The baseline counts only its time in the store: reading, checking and dividing the document count against the ORMs.
    const { storeMs } = await builtTrials().inWorker(async (worker) => {
      await worker.call('open', { subject: 'driver', location: scratch('driver.lek') });
      return worker.call('import', document);
    });
    for (const orm of orms) {
      const { ms } = await runLek(['import', document, '--db', scratch(`${orm}.lek`), '--orm', orm]);
      yield against('the driver alone', { ratio: 5 })('lek import', orm, [ms, storeMs]);
    }
  },
};
