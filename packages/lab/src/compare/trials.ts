import type { Subject } from '@lek/contract';
import { invalid, Refusal } from '@lek/domain';
import { interleaved, type Rounds } from '../timing/rounds.ts';
import type { Turn } from './performer.ts';
import type { SceneName } from './scenes.ts';
import { WorkerProcess, type Launch } from './worker-process.ts';

/** A subject, with a ledger that is its own. */
export interface Entrant {
  readonly subject: Subject;
  readonly location: string;
}

export interface Trial {
  readonly subject: Subject;
  /** The round whose SQL was collected. It comes first, and is not timed. */
  readonly traced: Turn;
  readonly turns: readonly Turn[];
  /** A digest of the ledger afterwards. */
  readonly contents: string;
}

/** Refuses trials that did not give the same answer in every round, and leave the same books behind. */
export function checkAgreement(title: string, trials: readonly Trial[]): void {
  const outcome = ({ traced, turns, contents }: Trial): string =>
    [traced.answer, ...turns.map(({ answer }) => answer), contents].join();
  const [first, ...others] = trials;
  const odd = first && others.filter((trial) => outcome(trial) !== outcome(first)).map(({ subject }) => subject);
  if (odd?.length)
    throw invalid(`${title}: the results of ${odd.join(' and ')} differ from those of ${first?.subject}`);
}

/** Runs work in fresh processes, one for each entrant, taking turns so that only one is ever busy. */
export class Trials {
  readonly #launch: Launch;
  readonly #signal: AbortSignal | undefined;

  constructor(launch: Launch, signal?: AbortSignal) {
    this.#launch = launch;
    this.#signal = signal;
  }

  /** Lends a new process to `work`, and ends it afterwards, or as soon as the run is cancelled. */
  async inWorker<Result>(work: (worker: WorkerProcess) => Promise<Result>): Promise<Result> {
    this.#refuseIfCancelled();
    const worker = new WorkerProcess(this.#launch);
    const kill = (): void => void worker.kill();
    this.#signal?.addEventListener('abort', kill);
    try {
      const result = await work(worker);
      await worker.call('close');
      return result;
    } catch (error) {
      this.#refuseIfCancelled();
      throw error;
    } finally {
      this.#signal?.removeEventListener('abort', kill);
      await worker.kill();
    }
  }

  /** The time is the whole of it, from asking for a process to its first answer. */
  async start(entrants: readonly Entrant[], rounds: Rounds): Promise<Trial[]> {
    const once = (entrant: Entrant, traced: boolean): Promise<Turn> => {
      const startMs = performance.now();
      return this.inWorker(async (worker) => ({
        ...(await worker.call('start', { ...entrant, traced })),
        ms: performance.now() - startMs,
      }));
    };
    const traces = await Array.fromAsync(entrants, async (entrant) => ({
      subject: entrant.subject,
      traced: await once(entrant, true),
    }));
    const turns = await interleaved(entrants, rounds, (entrant) => once(entrant, false));
    return traces.map((trace, index) => ({ ...trace, turns: turns[index] ?? [], contents: '' }));
  }

  scene(name: SceneName, entrants: readonly Entrant[], rounds: Rounds): Promise<Trial[]> {
    return this.#trials(entrants, rounds, {
      async trace(worker, entrant) {
        await worker.call('open', { ...entrant, traced: true });
        await worker.call('stage', name);
        const turn = await worker.call('perform', 0);
        await worker.call('open', entrant);
        return turn;
      },
      turn: (worker, _entrant, round) => worker.call('perform', round + 1),
      whole: false,
    });
  }

  /** Each round imports the document into a new ledger. */
  import(
    document: string,
    newLocation: () => Promise<string>,
    entrants: readonly Entrant[],
    rounds: Rounds,
  ): Promise<Trial[]> {
    const once = async (worker: WorkerProcess, { subject }: Entrant, traced: boolean): Promise<Turn> => {
      await worker.call('open', { subject, location: await newLocation(), traced });
      return worker.call('import', document);
    };
    return this.#trials(entrants, rounds, {
      trace: (worker, entrant) => once(worker, entrant, true),
      turn: (worker, entrant) => once(worker, entrant, false),
      whole: true,
    });
  }

  #refuseIfCancelled(): void {
    if (this.#signal?.aborted) throw new Refusal('UNAVAILABLE', 'the comparison was stopped');
  }

  async #trials(
    entrants: readonly Entrant[],
    rounds: Rounds,
    script: Script,
    ready: readonly Ready[] = [],
  ): Promise<Trial[]> {
    const entrant = entrants[ready.length];
    if (entrant) {
      return this.inWorker(async (worker) => {
        const traced = await script.trace(worker, entrant);
        return this.#trials(entrants, rounds, script, [...ready, { worker, entrant, traced }]);
      });
    }
    const turns = await interleaved(ready, rounds, (each, round) => script.turn(each.worker, each.entrant, round));
    return Array.fromAsync(ready, async ({ worker, entrant: { subject }, traced }, index) => ({
      subject,
      traced,
      turns: turns[index] ?? [],
      contents: await worker.call('contents', script.whole),
    }));
  }
}

interface Script {
  trace(worker: WorkerProcess, entrant: Entrant): Promise<Turn>;
  turn(worker: WorkerProcess, entrant: Entrant, round: number): Promise<Turn>;
  /** Whether every transaction is compared afterwards, or only the totals and the latest. */
  readonly whole: boolean;
}

interface Ready {
  readonly worker: WorkerProcess;
  readonly entrant: Entrant;
  readonly traced: Turn;
}
